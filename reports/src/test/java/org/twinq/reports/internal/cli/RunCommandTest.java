package org.twinq.reports.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunCommandTest {
    private static final List<String> STABLE = List.of("summary.json", "runs.csv", "series.csv");

    @TempDir
    Path folder;

    private Path scenario;
    private Path results;

    @BeforeEach
    void writeScenario() throws IOException {
        scenario = Files.writeString(
                folder.resolve("s.yaml"),
                "duration: 20min\ntraffic: [{model: video, users: 10, interuse: 10min}]\nlink: {rate: 11.33Mb/s}\n");
        results = folder.resolve("out");
    }

    @Test
    void writesTheFilesOfTheContract() throws IOException {
        assertThat(Twinq.succeed("run", scenario, "-o", results).out()).contains("logistic-hold", "report.html");
        assertThat(Files.readAllLines(results.resolve("series.csv")))
                .hasSize(21)
                .first()
                .asString()
                .startsWith(
                        "time_s,link,inflow_bps,packet_queue_bits,packet_outflow_bps,logistic_queue_bits,logistic_outflow_bps,");
        assertThat(Files.readAllLines(results.resolve("runs.csv")))
                .hasSize(6)
                .first()
                .asString()
                .startsWith("seed,link,model,intensity,");
        JsonNode link = Twinq.json(results.resolve("summary.json")).at("/runs/0/links/link");
        assertThat(link.get("packet").fieldNames())
                .toIterable()
                .contains(
                        "packets",
                        "bits",
                        "dropped_packets",
                        "dropped_bits",
                        "max_queue_bits",
                        "mean_delay_s",
                        "max_delay_s");
        assertThat(link.at("/models/logistic").fieldNames())
                .toIterable()
                .contains(
                        "error_relative_to_max",
                        "max_occupancy_error",
                        "mean_relative_outflow_error",
                        "global_relative_error",
                        "max_delay_gap_s",
                        "max_queue_bits");
        assertThat(List.of(
                        "timing.json",
                        "scenario.yaml",
                        "figures/inflow.png",
                        "figures/queues.svg",
                        "figures/peak.png",
                        "figures/outflows.png",
                        "figures/error.svg"))
                .allMatch(name -> results.resolve(name).toFile().length() > 0);
        assertThat(Files.readString(results.resolve("report.html")))
                .contains("data:image/svg+xml")
                .doesNotContain("http:", "https:");
    }

    @Test
    void aGermanLocaleAnotherZoneAndOtherThreadsGiveTheSameBytes() throws Exception {
        Twinq here = Twinq.succeed("run", scenario, "-o", results, "--set", "replications=2", "--threads", 1);
        Twinq german = Twinq.fork(
                Map.of(),
                List.of("-Duser.language=de", "-Duser.country=DE", "-Duser.timezone=Asia/Kathmandu"),
                "run",
                results.resolve("scenario.yaml"),
                "-o",
                folder.resolve("de"),
                "--threads",
                8);
        assertThat(german.exit()).as(german.err()).isZero();
        STABLE.forEach(
                name -> assertThat(folder.resolve("de").resolve(name)).hasSameBinaryContentAs(results.resolve(name)));
        assertThat(german.out().lines().filter(line -> !line.startsWith("Report")))
                .isEqualTo(here.out()
                        .lines()
                        .filter(line -> !line.startsWith("Report"))
                        .toList());
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withoutFontsTheNumbersAreStillWritten() throws Exception {
        Map<String, String> noFonts = Map.of(
                "FONTCONFIG_FILE",
                Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>").toString());
        Twinq done = Twinq.fork(noFonts, List.of("-Duser.home=" + folder), "run", scenario, "-o", results);
        assertThat(done.exit()).as(done.err()).isZero();
        assertThat(done.err().lines().filter(line -> line.contains("fonts")))
                .singleElement()
                .asString()
                .contains("apt-get install");
        assertThat(results.resolve("summary.json")).exists();
        assertThat(results.resolve("figures")).doesNotExist();
    }

    @Test
    void aMissedLimitExitsWithOneAndIsInJunitXml() throws Exception {
        Twinq done = Twinq.run(
                "run",
                scenario,
                "-o",
                results,
                "--set",
                "expect={no-queue: {max_occupancy_error: 50%}, packet: {dropped_packets: 0}}");
        assertThat(done.exit()).isEqualTo(1);
        assertThat(done.out())
                .contains("MISSED: no-queue max_occupancy_error", "limit 50%, 100% (seed 1)", "1 of 2 checks met");
        assertThat(Files.readString(results.resolve("junit.xml")))
                .contains("tests=\"2\" failures=\"1\"", "<failure message=");
        assertThat(Twinq.run("run", scenario, "-o", results, "--baseline", results.resolve("summary.json"))
                        .err())
                .contains("its own baseline");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--set link.rate=fast",
                "--set nonsense",
                "--threads 0",
                "--trace x.csv",
                "--tolerance 1%",
                "--baseline absent.json",
                "--plugins absent.jar",
                "--frsh",
                "--set traffic.0.model=trace"
            })
    void badInputIsOneLineAndOverwritesNothing(String options) throws IOException {
        Path earlier = Files.writeString(Files.createDirectory(results).resolve("summary.json"), "earlier");
        Twinq done = Twinq.run(Stream.concat(Stream.of("run", scenario, "-o", results), Stream.of(options.split(" ")))
                .toArray());
        assertThat(done.exit()).isEqualTo(2);
        assertThat(done.err()).hasLineCount(1).doesNotContain("Exception");
        assertThat(done.out()).isEmpty();
        assertThat(earlier).hasContent("earlier");
    }

    @ParameterizedTest
    @ValueSource(strings = {"scenario.yaml", "runs.csv", "report.html", "figures/peak.png"})
    void aUsersFileStopsTheRunBeforeAnyWork(String name) throws IOException {
        Path mine = Files.writeString(
                Files.createDirectories(results.resolve("figures")).resolveSibling(name), "mine");
        Twinq refused = Twinq.run("run", scenario, "-o", results);
        assertThat(refused.exit()).isEqualTo(2);
        assertThat(refused.err()).contains(mine.toString(), "--force");
        assertThat(mine).hasContent("mine");
        assertThat(results.resolve(".twinq")).doesNotExist();
    }

    @Test
    void aFoldersOwnScenarioRunsThereUntilItIsEdited() throws IOException {
        Files.writeString(Files.createDirectory(results).resolve("runs.csv"), "mine");
        Twinq.succeed("run", scenario, "-o", results, "--force");
        Path own = results.resolve("scenario.yaml");
        Twinq.succeed("run", own, "-o", results);

        String edited = "# my notes\n" + Files.readString(own);
        Files.writeString(own, edited);
        assertThat(Twinq.run("run", own, "-o", results, "--force").err()).contains("would overwrite this input");
        assertThat(own).hasContent(edited);
        assertThat(Twinq.run(
                                "run",
                                "--trace",
                                results.resolve("series.csv"),
                                "--set",
                                "column=inflow_bps",
                                "--rate",
                                "1Mb/s",
                                "-o",
                                results,
                                "--force")
                        .err())
                .contains("series.csv: the results would overwrite this input");
    }

    @Test
    @Timeout(120)
    void aSweepOverWordsIsDrawn() {
        assertThat(Twinq.succeed(
                                "run",
                                scenario,
                                "-o",
                                results,
                                "--set",
                                "duration=2min",
                                "--set",
                                "sweep.link.buffer=[30kB, unlimited]")
                        .err())
                .doesNotContain("could not be drawn");
        assertThat(results.resolve("figures/sweep-global_relative_error.png")).isNotEmptyFile();
    }

    @Test
    void namesStayText() throws IOException {
        String name = "=<img src=x onerror=alert(1)>";
        Twinq.succeed(
                "run",
                scenario,
                "-o",
                results,
                "--set",
                "link=",
                "--set",
                "title=" + name,
                "--set",
                "links={'" + name + "': {rate: 9Mb/s}, b: {rate: 9Mb/s}}",
                "--set",
                "traffic.0.route=['" + name + "', b]");
        assertThat(Files.readString(results.resolve("report.html")))
                .doesNotContain("<img src=x")
                .contains("&lt;img src");
        assertThat(Files.readString(results.resolve("figures/topology.svg")))
                .doesNotContain("<img")
                .contains("&lt;img");
        assertThat(Files.readString(results.resolve("runs.csv")))
                .contains(",'" + name + ",")
                .doesNotContain("," + name);
    }

    @Test
    void aPlugInsParametersReachValidationSweepsAndTheList() throws IOException {
        Path plugin = Path.of("target/example-plugin");
        assertThat(Twinq.succeed("list", "--plugins", plugin).out()).contains("camera:", "frame_size", "headroom:");
        Path cameras = Path.of("../examples/plugin/cameras.yaml");
        assertThat(Twinq.run("run", cameras, "--plugins", plugin, "--set", "traffic.0.frame_size=3")
                        .err())
                .contains("frame_size: '3' has no unit");
        Twinq.succeed(
                "run",
                cameras,
                "--plugins",
                plugin,
                "-o",
                results,
                "--set",
                "duration=2min",
                "--set",
                "sweep.traffic.0.frame_size=[5kB, 10kB]");
        JsonNode runs = Twinq.json(results.resolve("summary.json")).get("runs");
        assertThat(runs.at("/1/links/link/packet/bits").asDouble()
                        / runs.at("/0/links/link/packet/bits").asDouble())
                .isCloseTo(2, withinPercentage(1));
    }

    @Test
    void withoutAReportTheNumbersAreTheSameAndNoOldFigureStays() throws IOException {
        Twinq.succeed("run", scenario, "-o", results);
        String summary = Files.readString(results.resolve("summary.json"));

        Twinq.succeed("run", scenario, "-o", results, "--no-report", "--fresh");

        assertThat(results.resolve("summary.json")).hasContent(summary);
        assertThat(List.of("report.html", "figures")).noneMatch(name -> Files.exists(results.resolve(name)));
    }

    @Test
    void aCongestionControlAndAQueueDisciplinePlugIn() throws IOException {
        Twinq.succeed(
                "run",
                "../examples/tcp.yaml",
                "--plugins",
                "target/example-plugin",
                "-o",
                results,
                "--set",
                "traffic.0.transport=scalable",
                "--set",
                "link={rate: 1Gb/s, aqm: {type: random-loss, probability: 1%}}",
                "--set",
                "compare=[]");

        JsonNode packets = Twinq.json(results.resolve("summary.json")).at("/runs/0/links/link/packet");
        assertThat(packets.get("loss_fraction").asDouble()).isCloseTo(0.01, within(0.002));
        assertThat(results.resolve("figures/windows.png")).exists();
    }
}
