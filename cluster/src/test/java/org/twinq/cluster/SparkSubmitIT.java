package org.twinq.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The packaged jar under {@code spark-submit} in local mode, with Spark's own libraries ahead of it as on a cluster.
 */
class SparkSubmitIT {
    @TempDir
    Path folder;

    private int java(List<String> launch, String... args) throws IOException, InterruptedException {
        List<String> command = Stream.of(
                        List.of(
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                                "-XX:TieredStopAtLevel=1"),
                        launch,
                        List.of(args))
                .flatMap(List::stream)
                .toList();
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile());
        builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
        return builder.start().waitFor();
    }

    private int submit(String... args) throws IOException, InterruptedException {
        List<String> launch =
                new ArrayList<>(List.of(JavaModuleOptions.defaultModuleOptions().split(" ")));
        launch.addAll(List.of(
                "-cp",
                Files.readString(Path.of("target/spark.classpath")),
                "org.apache.spark.deploy.SparkSubmit",
                "--master",
                "local[2]",
                "--conf",
                "spark.ui.enabled=false",
                "--conf",
                "spark.driver.maxResultSize=100k",
                "--conf",
                "spark.driver.host=127.0.0.1",
                Path.of("target/twinq-cluster.jar").toAbsolutePath().toString()));
        return java(launch, args);
    }

    private String log() throws IOException {
        return Files.readString(folder.resolve("log"));
    }

    @Test
    void tracesAndPlugInsReachTheExecutorsAndTheFilesAreThoseOfALocalRun() throws Exception {
        Files.writeString(folder.resolve("a trace #1.csv"), "time,length\n0,1500\n0.5,900\n20,1500\n");
        Files.writeString(folder.resolve("s.yaml"), """
                duration: 1min
                dt: 1s
                replications: 2
                slices: 3
                traffic: [{model: camera, users: 5}, {model: video, users: 3}, {model: trace, file: 'a trace #1.csv'}]
                link: {buffer: 1MB}
                compare: [logistic, headroom]
                sweep: {link.rate: [4Mb/s, 6Mb/s]}
                """);
        String plugin =
                Path.of("../reports/target/example-plugin").toAbsolutePath().toString();
        assertThat(submit("run", "s.yaml", "--plugins", plugin, "-o", "spark"))
                .as(log())
                .isZero();
        assertThat(java(
                        List.of(
                                "-jar",
                                Path.of("../reports/target/twinq.jar")
                                        .toAbsolutePath()
                                        .toString()),
                        "run",
                        "s.yaml",
                        "--plugins",
                        plugin,
                        "-o",
                        "local"))
                .as(log())
                .isZero();
        for (String name : List.of("summary.json", "runs.csv", "series.csv")) {
            assertThat(folder.resolve("spark").resolve(name))
                    .hasSameBinaryContentAs(folder.resolve("local").resolve(name));
        }
        assertThat(submit("run", "s.yaml", "--plugins", plugin, "-o", "spark")).isZero();
        assertThat(log()).contains("Reused 4 of 4 runs");
    }

    /** Each result takes over 1 kB, so in one job they would be over the limit that {@link #submit} sets. */
    @Test
    void manyRunsStayUnderSparksLimitOnResults() throws Exception {
        Files.writeString(
                folder.resolve("s.yaml"),
                "{duration: 1min, engine: none, replications: 120, traffic: {model: video}, link: {rate: 1Mb/s}}");

        assertThat(submit("run", "s.yaml", "--no-report")).as(log()).isZero();
    }

    @Test
    void badInputOnAnExecutorIsBadInput() throws Exception {
        Files.writeString(
                folder.resolve("s.yaml"),
                "{bench: packet-assembly, duration: 1s, container: 100B, traffic: {model: poisson, rate: 1Mb/s}}");
        assertThat(submit("run", "s.yaml")).as(log()).isEqualTo(2);
        assertThat(log()).contains("more than a container's 100 B");
    }
}
