package org.twinq.benchmarks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.twinq.comparison.internal.scenario.Plan;
import org.twinq.comparison.result.Measure;
import org.twinq.comparison.result.QueueMetrics;
import org.twinq.comparison.result.Scope;
import org.twinq.comparison.result.Subject;
import org.twinq.reports.internal.page.TextTable;

/** Runs the benchmarks, each in a JVM of its own, and prints their ratios beside the targets. */
public final class Ratios {
    private static final int ROUNDS = 2;

    /** @param work what the time is divided by, such as the number of packets */
    private record Side(String benchmark, double work) {
        static Side of(String benchmark) {
            return new Side(benchmark, 1);
        }
    }

    /** @param target empty, or a bound on the first side's time over the second's */
    private record Row(String label, Side first, Side second, String target) {}

    private Ratios() {}

    public static void main(String[] args) throws RunnerException, InterruptedException {
        List<Row> rows = rows().stream()
                .filter(row -> args.length == 0 || row.label().contains(args[0]))
                .toList();
        requireSameQueue();
        // A shared machine only ever slows a run, and in spells. So the fastest counts, of rounds that are far apart.
        Map<String, Double> seconds = new HashMap<>();
        for (int round = 1; round <= ROUNDS; round++) {
            for (String benchmark : rows.stream()
                    .flatMap(row ->
                            Stream.of(row.first().benchmark(), row.second().benchmark()))
                    .distinct()
                    .toList()) {
                System.err.println("round " + round + " of " + ROUNDS + ": " + benchmark);
                seconds.merge(benchmark, measure(benchmark), Math::min);
            }
        }
        ToDoubleFunction<Side> time = side -> Objects.requireNonNull(seconds.get(side.benchmark())) / side.work();
        System.out.print(new TextTable(
                        List.of("Time of", "First", "Second", "Ratio", "Target"),
                        rows.stream()
                                .map(row -> List.of(
                                        row.label(),
                                        Measure.TIME.format(time.applyAsDouble(row.first())),
                                        Measure.TIME.format(time.applyAsDouble(row.second())),
                                        Measure.NUMBER.format(
                                                time.applyAsDouble(row.first()) / time.applyAsDouble(row.second())),
                                        row.target()))
                                .toList(),
                        1)
                .plain());
    }

    private static List<Row> rows() {
        PacketBenchmarks sizes = new PacketBenchmarks();
        double day = (double) Scenarios.packets(sizes.day);
        double hours = (double) Scenarios.packets(sizes.hours);
        Side lindley = new Side("lindley", day);
        Side draw = new Side("drawTimes", PacketBenchmarks.DRAWS);
        Side hundredLinks = Side.of("hundredLinks");
        return List.of(
                new Row("a packet: SSJ, lindley", new Side("ssj", day), lindley, ">= 6"),
                new Row("a packet: lindley, drawing its time alone", lindley, draw, "<= 2"),
                new Row("a packet: drawing and merging, drawing alone", new Side("drawAndMerge", day), draw, ""),
                new Row("a packet: plain DSOL, dsol", new Side("plainDsol", hours), new Side("dsol", hours), ">= 4"),
                new Row(
                        "a packet: 10,000 users, 10 users",
                        new Side("lindleyCrowd", (double) Scenarios.packets(sizes.crowd)),
                        lindley,
                        "<= 3"),
                new Row(
                        "a run with a buffer: one core, overlapped on two",
                        Side.of("buffered"),
                        Side.of("bufferedOverlapped"),
                        ""),
                new Row(
                        "a run of 1,000 users: lindley, none",
                        Side.of("lindleyThousand"),
                        Side.of("noneThousand"),
                        ">= 200"),
                new Row(
                        "1,000 users and a buffer: lindley, multiscale",
                        Side.of("lindleyBufferedThousand"),
                        Side.of("multiscaleThousand"),
                        ">= 100"),
                new Row("a run: ten days, one day", Side.of("lindleyTenDays"), Side.of("lindley"), "<= 11"),
                new Row("a sweep: one core, two", Side.of("sweepOneCore"), Side.of("sweepTwoCores"), ">= 1.7"),
                new Row("advise, its packet runs alone", Side.of("advise"), Side.of("packetsAlone"), "<= 2"),
                new Row(
                        "fluid: Dormand-Prince at 1e-8, exact step",
                        Side.of("dormandPrince"),
                        Side.of("exact"),
                        ">= 20"),
                new Row(
                        "fluid: the case study's day, 100 links' day",
                        Side.of("caseStudyDay"),
                        hundredLinks,
                        "first < 50 ms"),
                new Row("fluid: 1,000 links, 100 links", Side.of("thousandLinks"), hundredLinks, "about 10"),
                new Row(
                        "fluid: ten days of 100 links, one day",
                        Side.of("hundredLinksTenDays"),
                        hundredLinks,
                        "about 10"));
    }

    /** A peer that simulated some other queue would prove nothing. */
    private static void requireSameQueue() throws InterruptedException {
        Plan scenario = Scenarios.thesis("duration=30min");
        double ours = Scenarios.run(scenario).value(Scope.link("link"), Subject.PACKETS, QueueMetrics.MEAN_DELAY);
        for (double theirs : new double[] {SsjPeer.meanDelay(scenario), PlainDsolPeer.meanDelay(scenario)}) {
            if (!(Math.abs(theirs / ours - 1) < 1e-6)) {
                throw new IllegalStateException("a peer's mean delay is " + theirs + " s, and twinq's " + ours + " s");
            }
        }
    }

    private static double measure(String benchmark) throws RunnerException {
        return new org.openjdk.jmh.runner.Runner(new OptionsBuilder()
                        .include("\\." + benchmark + "$")
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.SECONDS)
                        .forks(1)
                        .jvmArgs("-Xmx512m")
                        .warmupIterations(1)
                        .warmupTime(TimeValue.seconds(2))
                        .measurementIterations(3)
                        .measurementTime(TimeValue.milliseconds(400))
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle()
                .getPrimaryResult()
                .getStatistics()
                .getMin();
    }
}
