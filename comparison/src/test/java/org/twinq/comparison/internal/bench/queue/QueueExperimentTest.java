package org.twinq.comparison.internal.bench.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.twinq.comparison.Scenarios.LINK;
import static org.twinq.comparison.Scenarios.VIDEO;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinq.comparison.Scenarios;
import org.twinq.comparison.internal.result.RunResult;
import org.twinq.comparison.internal.result.SweepResult;
import org.twinq.comparison.internal.result.Table;
import org.twinq.comparison.internal.scenario.Plan;
import org.twinq.comparison.result.Metric;
import org.twinq.comparison.result.QueueMetrics;
import org.twinq.comparison.result.Scope;
import org.twinq.comparison.result.Subject;
import org.twinq.traffic.internal.bursts.BurstTraffic;

class QueueExperimentTest {
    @TempDir
    Path folder;

    /**
     * Into 80 b/s come 160 bits at 0.5 s, 80 at 1.5 s and 40 at 4.75 s. The packets' queue is 120, 120, 40, 0, 20 and
     * their outflow 40, 80, 80, 40, 20. The point queue's are 80, 80, 0, 0, 0 and 80, 80, 80, 0, 40.
     */
    @ParameterizedTest
    @ValueSource(strings = {"dsol", "lindley"})
    void theErrorsOfAHandWorkedTrace(String engine) throws IOException {
        Path trace = Files.writeString(folder.resolve("t.csv"), "time,bytes\n100.5,20\n101.5,10\n104.75,5\n");
        RunResult run = Scenarios.first(
                "{dt: 1s, link: {rate: 80b/s}, traffic: {model: trace, offset: 0.5s}}",
                "traffic.0.file=" + trace,
                "engine=" + engine);
        Table.Group series = run.table(QueueExperiment.SERIES).group(LINK);
        assertThat(series.x()).containsExactly(1, 2, 3, 4, 5);
        assertThat(series.column(Subject.TRAFFIC, Table.Quantity.INFLOW)).containsExactly(160, 80, 0, 0, 40);
        assertThat(series.column(Subject.PACKETS, Table.Quantity.QUEUE)).containsExactly(120, 120, 40, 0, 20);
        assertThat(QueueMetrics.ERRORS.stream()
                        .mapToDouble(metric -> run.value(LINK, Subject.model("point"), metric))
                        .toArray())
                .containsExactly(
                        new double[] {Math.sqrt(5200 / 5.0) / 120, 40 / 120.0, 3 / 5.0, Math.sqrt(3600 / 16_400.0), 0.5
                        },
                        within(1e-12));
        assertThat(run.value(LINK, Subject.PACKETS, QueueMetrics.MAX_OUTFLOW)).isEqualTo(80);
        assertThat(run.value(LINK, Subject.TRAFFIC, Metric.INTENSITY)).isCloseTo(0.7, within(1e-12));
    }

    @Test
    void aLastPacketOnAnEdgeGetsABinOfItsOwn() throws IOException {
        Path trace = Files.writeString(folder.resolve("t.csv"), "time,length\n0,1\n0.3,1\n");
        assertThat(Scenarios.first(
                                "{dt: 0.1s, link: {rate: 1Mb/s}, traffic: {model: trace}}", "traffic.0.file=" + trace)
                        .table(QueueExperiment.SERIES)
                        .group(LINK)
                        .column(Subject.TRAFFIC, Table.Quantity.INFLOW))
                .containsExactly(80, 0, 0, 80);
    }

    @Test
    void aRateSeriesDrivesTheFluidModelsDirectly() throws IOException {
        Path trace = Files.writeString(folder.resolve("t.csv"), "time,bps\n0,1500\n1,100\n");
        Plan scenario = Scenarios.load("{link: {rate: 1kb/s}, traffic: {model: trace}}", "traffic.0.file=" + trace);
        assertThat(Scenarios.run(scenario)
                        .firstRun()
                        .table(QueueExperiment.SERIES)
                        .group(LINK)
                        .column(Subject.model("point"), Table.Quantity.QUEUE))
                .containsExactly(500, 0);
        assertThat(Scenarios.run(scenario).firstRun().value(LINK, Subject.TRAFFIC, Metric.INTENSITY))
                .isEqualTo(0.8);
        assertThat(scenario.notes())
                .anyMatch(note -> note.contains("synthesised"))
                .anyMatch(note -> note.contains("1 s was picked"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"traffic.0.users=0", "traffic=[]"})
    void withoutTrafficErrorsAreNullAndANoteSaysWhy(String setting) {
        SweepResult results = Scenarios.run(
                Scenarios.load(VIDEO, setting, "link.buffer=10 packets", "compare=[logistic, diffusion]"));
        assertThat(Scenarios.summary(results))
                .contains("\"global_relative_error\": null", "\"mean_delay_s\": null", "\"max_delay_s\": null")
                .doesNotContain("NaN");
        assertThat(results.notes()).singleElement().asString().contains("no traffic");
    }

    @Test
    void aQueueThatNeverFormsAndAnOverloadAreExplained() {
        assertThat(Scenarios.first(VIDEO, "link.rate=1000Tb/s").notes())
                .singleElement()
                .asString()
                .contains("no queue", "undefined");
        assertThat(Scenarios.first(VIDEO, "link.rate=1Mb/s").notes())
                .singleElement()
                .asString()
                .contains("overloaded");
    }

    @Test
    void theWarmUpIsLeftOutOfTheMetrics() {
        Function<String[], Double> packets =
                settings -> Scenarios.first(VIDEO, settings).value(LINK, Subject.PACKETS, QueueMetrics.PACKETS);
        assertThat(packets.apply(new String[] {"warmup=20min"}))
                .isEqualTo(packets.apply(new String[0]) - packets.apply(new String[] {"duration=20min"}));
    }

    /**
     * By renewal theory a viewing of 20 min sends for 4.13 s more at 1.7502 Mb/s than its length: the second moment of
     * a cycle over twice its mean, 7.08 s, less half a burst, 2.95 s. Ten users then load the link to 53% at an idle
     * time of 38.49 min.
     */
    @Test
    void aTargetIntensitySetsTheIdleTime() {
        BurstTraffic user = (BurstTraffic) Scenarios.load(VIDEO, "intensity=53%")
                .first()
                .workload()
                .flows()
                .get(0)
                .traffic();
        assertThat(user.viewings().idle().mean() / 60).isCloseTo(38.49, within(0.02));
    }

    @Test
    void aCommonGridReadsTheSameQueueAsAFinerRunDoes() {
        double[] fine = Scenarios.first(VIDEO, "dt=10s")
                .table(QueueExperiment.SERIES)
                .group(LINK)
                .column(Subject.model("point"), Table.Quantity.QUEUE);
        assertThat(Scenarios.first(VIDEO, "dt=10s", "grid=1min")
                        .table(QueueExperiment.SERIES)
                        .group(LINK)
                        .column(Subject.model("point"), Table.Quantity.QUEUE))
                .isEqualTo(IntStream.range(0, 60)
                        .mapToDouble(bin -> fine[6 * bin + 5])
                        .toArray());
    }

    @Test
    void aFittedAlphaIsJudgedOnWhatItWasNotFittedTo() {
        String[] settings = {
            "duration=4h", "dt=1s", "models.fitted={model: logistic, alpha: fit}", "compare=[logistic, fitted]"
        };
        RunResult run = Scenarios.first(VIDEO, settings);
        assertThat(run.value(LINK, Subject.model("fitted"), QueueMetrics.ERROR_RELATIVE_TO_MAX))
                .isLessThan(run.value(LINK, Subject.model("logistic"), QueueMetrics.ERROR_RELATIVE_TO_MAX));
        assertThat(run.value(LINK, Subject.PACKETS, QueueMetrics.PACKETS))
                .isEqualTo(Scenarios.first(VIDEO, "duration=4h", "warmup=2h")
                        .value(LINK, Subject.PACKETS, QueueMetrics.PACKETS));
    }

    /**
     * A steady overload is as good as a fluid: 12 Mb/s of low and 3 Mb/s of high priority meet 10 Mb/s, and then a link
     * of 5.
     */
    @Test
    void flowsClassesAndRoutesGetTheirOwnResults() {
        RunResult run = Scenarios.first("""
                duration: 100s
                dt: 1s
                compare: [point]
                links: {core: {rate: 10Mb/s, delay: 1ms}, edge: {rate: 5Mb/s}}
                traffic:
                  - {name: bulk, model: constant, rate: 12Mb/s, route: [core, edge]}
                  - {name: voice, model: constant, rate: 3Mb/s, priority: 1, route: core}
                """);
        for (Subject subject : List.of(Subject.PACKETS, Subject.model("point"))) {
            assertThat(run.value(Scope.link("core").within(Scope.Level.FLOW, "bulk"), subject, QueueMetrics.MAX_QUEUE))
                    .isCloseTo(5e8, withinPercentage(0.01));
            assertThat(run.value(Scope.link("core").within(Scope.Level.CLASS, "1"), subject, QueueMetrics.MAX_QUEUE))
                    .isLessThan(24_001);
            assertThat(run.value(Scope.link("edge"), subject, QueueMetrics.MAX_QUEUE))
                    .isCloseTo(2e8, withinPercentage(0.05));
            // What sets out at t is behind 12t Mb, all of which must pass the link of 5 Mb/s.
            assertThat(run.table("latency")
                            .group(Scope.OVERALL.within(Scope.Level.ROUTE, "bulk: core > edge"))
                            .column(subject, Table.Quantity.LATENCY)[19])
                    .isCloseTo((12 / 5.0 - 1) * 19.5, within(0.02));
        }
    }

    @Test
    void lossIsComparedUnderAFiniteBuffer() {
        RunResult run = Scenarios.first(
                "{duration: 1000s, dt: 10s, traffic: {model: constant, rate: 2Mb/s}, link: {rate: 1Mb/s, buffer: 100 packets}}");
        for (Subject subject : List.of(Subject.PACKETS, Subject.model("logistic"), Subject.model("point"))) {
            assertThat(run.value(LINK, subject, QueueMetrics.LOSS)).isCloseTo(0.5 - 1.2e6 / 2e9, within(2e-5));
        }
        assertThat(run.value(LINK, Subject.model("no-queue"), QueueMetrics.LOSS_GAP))
                .isCloseTo(0.4994, within(2e-5));
        assertThat(run.value(LINK, Subject.model("logistic"), QueueMetrics.derived("alpha_per_bit")))
                .isCloseTo(2e-6, withinPercentage(0.01));
    }

    /** Poisson packets have their size as dispersion. From 1,000 bins its estimate has a standard error of 4.5%. */
    @ParameterizedTest
    @ValueSource(strings = {"lindley", "none"})
    void diffusionGetsTheDispersionWithinTheBins(String engine) {
        RunResult run = Scenarios.first(
                "{duration: 1000s, dt: 1s, compare: [point, diffusion], traffic: {model: poisson, rate: 500kb/s}, link: {rate: 1Mb/s}}",
                "engine=" + engine);
        assertThat(run.value(LINK, Subject.model("diffusion"), QueueMetrics.derived("dispersion_bits")))
                .isCloseTo(12_000, withinPercentage(20));
        assertThat(run.notes().stream().anyMatch(note -> note.contains("never holds 50 packets")))
                .isEqualTo(engine.equals("lindley"));
    }

    @Test
    void aGapInALinksRateFileIsReported() throws IOException {
        Path rates = Files.writeString(folder.resolve("rates.csv"), "time,Mb/s\n0,10\n1,12\n2,11\n9,10\n");
        assertThat(Scenarios.load(VIDEO, "link.rate.file=" + rates).notes())
                .singleElement()
                .asString()
                .contains("rates.csv: gaps");
    }
}
