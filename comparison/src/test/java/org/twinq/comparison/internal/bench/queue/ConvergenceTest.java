package org.twinq.comparison.internal.bench.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.rng.UniformRandomProvider;
import org.twinq.comparison.Scenarios;
import org.twinq.comparison.internal.result.Measurement;
import org.twinq.comparison.internal.result.RunResult;
import org.twinq.comparison.internal.result.Table;
import org.twinq.comparison.result.Metric;
import org.twinq.comparison.result.QueueMetrics;
import org.twinq.comparison.result.Scope;
import org.twinq.comparison.result.Subject;
import org.twinq.core.Seeds;

/**
 * On fluid-like traffic the point queue is exact, so each of its errors must vanish with dt, at every place and on any
 * grid. The rates change at times that lie on no grid, and a packet is one byte.
 */
class ConvergenceTest {
    private static final int DURATION = 24;
    private static final double DT = 0.002;
    /** No flow sends faster, and no link. */
    private static final double FASTEST = 240e3;
    /** The model can misplace a step's worth of data at each of the three links. */
    private static final double SLACK = 3 * DT;

    /** A random network of three links, with any of the extensions that the point queue represents exactly. */
    private static String scenario(long seed, Path folder) throws IOException {
        UniformRandomProvider random = Seeds.generator(seed);
        int flows = 1 + random.nextInt(3);
        List<String> sources = new ArrayList<>();
        for (int flow = 0; flow < flows; flow++) {
            StringBuilder rates = new StringBuilder("time,kb/s\n");
            for (int step = 0; step < 14; step++) {
                rates.append(step * 1777 / 1000.0)
                        .append(',')
                        .append(random.nextInt(4) == 0 ? 0 : (40 + random.nextInt(200)) / flows)
                        .append('\n');
            }
            Path file = Files.writeString(folder.resolve(flow + ".csv"), rates);
            sources.add("{model: trace, file: '%s', packet_size: 1B, priority: %s, route: %s}"
                    .formatted(
                            file,
                            random.nextInt(2),
                            List.of("[a, b, c]", "[a, c]", "[b, c]", "[a, b]").get(random.nextInt(4))));
        }
        // Which of several evenly spaced flows a full buffer drops depends on their phases, however small the packets.
        Function<String, String> link = name -> "%s: {rate: %s, delay: %sms, buffer: %s}"
                .formatted(
                        name,
                        List.of(
                                        "70kb/s",
                                        "110kb/s",
                                        "50kb/s, servers: 2",
                                        "{schedule: {0s: 150kb/s, 3.1s: 0b/s, 4.3s: 90kb/s}, repeat: 7s}")
                                .get(random.nextInt(4)),
                        random.nextInt(900),
                        flows == 1 && random.nextBoolean() ? "100kb" : "unlimited");
        return "{engine: lindley, compare: point, duration: %ss, warmup: %ss, links: {%s}, traffic: %s}"
                .formatted(
                        DURATION,
                        6 * random.nextInt(2),
                        Stream.of("a", "b", "c").map(link).collect(Collectors.joining(", ")),
                        sources);
    }

    @Property(seed = "1", tries = 40, shrinking = ShrinkingMode.OFF)
    void everyErrorOfAnExactModelVanishesWithDt(@ForAll long seed, @ForAll("grids") double grid) throws IOException {
        Path folder = Files.createTempDirectory(Path.of("target"), "convergence");
        RunResult run = Scenarios.first(scenario(seed, folder), "dt=" + DT + "s", "grid=" + grid + "s");
        assertThat(run.measurements().stream()
                        .filter(measurement -> measurement.subject().isModel())
                        .filter(measurement -> isWellPosed(run, measurement)))
                .extracting(Measurement::metric)
                .contains(
                        QueueMetrics.GLOBAL_RELATIVE_ERROR,
                        QueueMetrics.LATENCY_ERROR,
                        QueueMetrics.MEAN_LATENCY,
                        QueueMetrics.MEAN_DELAY);
        run.measurements().stream()
                .filter(measurement -> measurement.subject().isModel())
                .filter(measurement -> isWellPosed(run, measurement))
                .forEach(measurement -> {
                    Metric metric = measurement.metric();
                    double truth = metric.error()
                            ? 0
                            : run.value(
                                    measurement.scope(),
                                    Subject.PACKETS,
                                    metric.equals(QueueMetrics.LOST_BITS) ? QueueMetrics.DROPPED_BITS : metric);
                    assertThat(measurement.value())
                            .as("%s at %s", metric.key(), measurement.scope().label())
                            .isCloseTo(truth, within(allowed(metric, grid)));
                });
    }

    @Provide
    Arbitrary<Double> grids() {
        return Arbitraries.of(0.25, 1.0, 6.0);
    }

    private static double allowed(Metric metric, double grid) {
        return switch (metric.measure()) {
            case SIZE -> FASTEST * SLACK;
            case RATE -> FASTEST * SLACK / grid;
            // A bin's latency moves by the outage of 1.2 s for the part of the bin that is misplaced.
            case TIME -> SLACK * (FASTEST / 70e3 + 1.2 / grid);
            default -> 0.02;
        };
    }

    /** An error relative to a few packets says nothing of a fluid: that of a queue or a bin's outflow that small. */
    private static boolean isWellPosed(RunResult run, Measurement measurement) {
        Scope scope = measurement.scope();
        if (List.of(QueueMetrics.ERROR_RELATIVE_TO_MAX, QueueMetrics.MAX_OCCUPANCY_ERROR)
                .contains(measurement.metric())) {
            return run.value(scope, Subject.PACKETS, QueueMetrics.MAX_QUEUE) > 20e3;
        }
        // A percentile is good only to a part of itself, so it is held to its relative error.
        if (List.of(QueueMetrics.MEAN_DELAY_ERROR, QueueMetrics.P99_DELAY_ERROR, QueueMetrics.P99_DELAY)
                .contains(measurement.metric())) {
            return measurement.metric().error() && run.value(scope, Subject.PACKETS, QueueMetrics.MEAN_DELAY) > 0.3;
        }
        if (measurement.metric().equals(QueueMetrics.MEAN_RELATIVE_OUTFLOW_ERROR)) {
            return scope.levels().size() == 1
                    && Arrays.stream(run.table(QueueExperiment.SERIES)
                                    .group(scope)
                                    .column(Subject.PACKETS, Table.Quantity.OUTFLOW))
                            .allMatch(rate -> rate == 0 || rate > 2e3);
        }
        return scope.levels().isEmpty()
                || scope.kind().equals("routes")
                || run.value(scope, Subject.PACKETS, QueueMetrics.MAX_OUTFLOW) > 2e3;
    }
}
