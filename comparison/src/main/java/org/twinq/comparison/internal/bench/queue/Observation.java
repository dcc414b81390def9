package org.twinq.comparison.internal.bench.queue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.twinq.comparison.internal.bench.RunContext;
import org.twinq.comparison.internal.bench.Timeline;
import org.twinq.core.Network;
import org.twinq.core.TimeGrid;
import org.twinq.core.internal.series.Series;
import org.twinq.des.PacketResult;
import org.twinq.fluid.solver.FluidResult;
import org.twinq.fluid.solver.FluidSimulator;
import org.twinq.fluid.solver.TcpFluid;
import org.twinq.traffic.signature.Signature;
import org.twinq.traffic.stream.Inflow;

/**
 * What one pass over a run's traffic gives: the packet engine's records, and the bins for the fluid models.
 *
 * @param packets null without a packet engine
 * @param rates of each flow, by dt
 */
record Observation(@Nullable PacketResult packets, Map<Double, List<Inflow>> rates) {

    /**
     * A model's solution, read on the grid in which results are judged. A fitted one sees the packets' warm-up alone.
     */
    FluidResult predict(
            ConfiguredModel configured, QueueExperiment experiment, Optional<Signature> ofWarmup, RunContext context) {
        Network network = experiment.workload().network();
        Timeline time = experiment.time();
        if (configured.model() instanceof TcpFluid tcp) {
            return tcp.solve(configured.settings(), experiment.workload(), time.grid(), context::progress);
        }
        FluidSimulator simulator = FluidSimulator.of(configured.ofBins().orElseThrow(), configured.settings())
                .withProgress(context::progress);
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
        return packets != null
                && configured
                        .signature()
                        .filter(own -> {
                            List<Inflow> flows = Objects.requireNonNull(rates.get(configured.dt()));
                            TimeGrid steps = flows.get(0).grid();
                            return own.overlaps(
                                    steps,
                                    Series.sum(flows.stream().map(Inflow::rates).toList()),
                                    steps.binsBefore(time.warmup()));
                        })
                        .isPresent();
    }
}
