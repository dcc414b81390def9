package org.twinq.comparison.internal.bench.queue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.twinq.comparison.internal.bench.RunContext;
import org.twinq.comparison.internal.bench.Timeline;
import org.twinq.core.Network;
import org.twinq.core.TimeGrid;
import org.twinq.core.internal.series.Series;
import org.twinq.des.PacketResult;
import org.twinq.des.PacketSimulator;
import org.twinq.fluid.solver.FluidResult;
import org.twinq.fluid.solver.FluidSimulator;
import org.twinq.traffic.signature.Signature;
import org.twinq.traffic.stream.Inflow;
import org.twinq.traffic.stream.InflowCounter;
import org.twinq.traffic.stream.Workload;

/**
 * What one pass over a run's traffic gives: the packet engine's records, and the bins for the fluid models.
 *
 * @param packets null without a packet engine
 * @param rates of each flow, by dt
 */
record Observation(@Nullable PacketResult packets, Map<Double, List<Inflow>> rates) {
    static Observation of(QueueExperiment experiment, List<MeasurementPoint> points, RunContext context) {
        Workload workload = experiment.workload();
        Timeline time = experiment.time();
        Map<Double, Inflow.Detail> details = new TreeMap<>();
        for (ConfiguredModel configured : experiment.configuredModels()) {
            details.merge(
                    configured.dt(),
                    configured.needsDispersion() ? Inflow.Detail.DISPERSION : Inflow.Detail.RATES,
                    BinaryOperator.maxBy(Comparator.<Inflow.Detail>naturalOrder()));
        }
        Map<Double, InflowCounter> counters = new TreeMap<>();
        PacketResult packets = experiment
                .engine()
                .simulator()
                .map(simulator -> {
                    details.forEach((dt, detail) -> counters.put(
                            dt, new InflowCounter(workload, TimeGrid.covering(time.horizon(), dt), detail)));
                    PacketSimulator divided = simulator;
                    for (int from : points.stream()
                            .mapToInt(MeasurementPoint::from)
                            .distinct()
                            .toArray()) {
                        divided = divided.withBreakAt(time.grid().edge(from));
                    }
                    return context.simulate(
                            divided.withObserver(batch -> counters.values().forEach(counter -> counter.accept(batch))),
                            workload,
                            time);
                })
                .orElse(null);
        Map<Double, List<Inflow>> rates = new TreeMap<>();
        details.forEach((dt, detail) -> rates.put(
                dt,
                IntStream.range(0, workload.flows().size())
                        .mapToObj(flow -> {
                            InflowCounter counter = counters.get(dt);
                            DoubleConsumer progress = part -> {
                                if (counter == null) {
                                    context.progress(
                                            (flow + part) / workload.flows().size());
                                }
                            };
                            return counter == null || workload.flows().get(flow).holdsRates()
                                    ? experiment
                                            .inflows()
                                            .get(
                                                    flow,
                                                    context.seed(),
                                                    TimeGrid.covering(time.horizon(), dt),
                                                    detail,
                                                    progress)
                                    : counter.inflow(flow);
                        })
                        .toList()));
        return new Observation(packets, rates);
    }

    /**
     * A model's solution, read on the grid in which results are judged. A fitted one sees the packets' warm-up alone.
     */
    FluidResult predict(
            ConfiguredModel configured, QueueExperiment experiment, Optional<Signature> ofWarmup, RunContext context) {
        Network network = experiment.workload().network();
        Timeline time = experiment.time();
        FluidSimulator simulator =
                FluidSimulator.of(configured.model(), configured.settings()).withProgress(context::progress);
        if (configured.measuresSignature()) {
            simulator = simulator.withSignature(ofWarmup.orElseThrow());
        }
        if (configured.isFitted()) {
            PacketResult truth = Objects.requireNonNull(packets);
            simulator = simulator.fittedTo(
                    TimeGrid.of(time.grid().dt(), time.firstBin()),
                    IntStream.range(0, network.links().size())
                            .mapToObj(link -> Arrays.copyOf(
                                    truth.at(network.hopsAt(link)).series().queue(), time.firstBin()))
                            .toList());
        }
        return simulator
                .solve(network, Objects.requireNonNull(rates.get(configured.dt())))
                .on(time.grid());
    }

    /** Whether a model's own signature holds the traffic that it is judged on. */
    boolean hasBeenSeenBy(ConfiguredModel configured, Timeline time) {
        List<Inflow> flows = Objects.requireNonNull(rates.get(configured.dt()));
        TimeGrid steps = flows.get(0).grid();
        return packets != null
                && configured
                        .signature()
                        .filter(own -> own.overlaps(
                                steps,
                                Series.sum(flows.stream().map(Inflow::rates).toList()),
                                steps.binsBefore(time.warmup())))
                        .isPresent();
    }
}
