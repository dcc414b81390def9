package org.twinq.comparison.internal.bench.queue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.twinq.comparison.internal.bench.RunContext;
import org.twinq.comparison.internal.bench.Timeline;
import org.twinq.core.Hop;
import org.twinq.core.TimeGrid;
import org.twinq.core.internal.series.Series;
import org.twinq.des.internal.link.PacketSimulation;
import org.twinq.des.internal.meter.HopRecord;
import org.twinq.des.internal.meter.PacketTotals;
import org.twinq.traffic.stream.Inflow;
import org.twinq.traffic.stream.InflowCounter;
import org.twinq.traffic.stream.Workload;

/**
 * What one pass over a run's traffic gives: the packet engine's records, and the bins for the fluid models.
 *
 * @param packets for each hop; empty without a packet engine
 * @param rates of each flow, by dt
 */
record Observation(List<HopRecord> packets, Map<Double, List<Inflow>> rates) {
    static Observation of(QueueExperiment experiment, RunContext context) {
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
        List<HopRecord> packets = experiment
                .engine()
                .packets()
                .map(engine -> {
                    details.forEach((dt, detail) -> counters.put(
                            dt, new InflowCounter(workload, TimeGrid.covering(time.horizon(), dt), detail)));
                    PacketSimulation simulation =
                            engine.start(workload.network(), time.grid(), time.warmup(), context.seed());
                    return context.simulate(workload, time.horizon(), simulation, counters.values());
                })
                .orElse(List.of());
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

    boolean hasPackets() {
        return !packets.isEmpty();
    }

    List<Inflow> rates(double dt) {
        return Objects.requireNonNull(rates.get(dt));
    }

    /** The sum over some hops of one of the packets' series. */
    double[] total(List<Hop> hops, Function<HopRecord, double[]> part) {
        return Series.sum(
                hops.stream().map(hop -> part.apply(packets.get(hop.index()))).toList());
    }

    /** Amounts in bins of the given width, as rates. */
    double[] rate(List<Hop> hops, Function<HopRecord, double[]> part, double width) {
        return Arrays.stream(total(hops, part)).map(bits -> bits / width).toArray();
    }

    PacketTotals totals(List<Hop> hops) {
        return hops.stream()
                .map(hop -> packets.get(hop.index()).totals())
                .reduce(PacketTotals.NONE, PacketTotals::plus);
    }
}
