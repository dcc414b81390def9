package org.twinq.comparison.internal.bench.queue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;
import org.twinq.comparison.internal.bench.Cost;
import org.twinq.comparison.internal.bench.Engine;
import org.twinq.core.Link;
import org.twinq.core.Network;
import org.twinq.core.Route;
import org.twinq.fluid.solver.TcpFluid;
import org.twinq.traffic.Bulk;
import org.twinq.traffic.Transport;
import org.twinq.traffic.stream.Flow;
import org.twinq.traffic.stream.Workload;

/** What a run of the queue bench takes. Most of its memory is series, of one value for each bin. */
final class QueueCost {
    private static final double SECONDS_PER_RATE_CHANGE = 1.5e-8;
    private static final double SECONDS_PER_JUDGED_BIN = 5e-8;
    private static final double SECONDS_PER_LATENCY_BIN = 5e-7;

    private static final double SECONDS_PER_SEGMENT_HOP = 2.5e-7;
    private static final double CONNECTION_BYTES = 2000;
    private static final double SEGMENT_BYTES = 130;
    private static final int VALUES_OF_A_BINS_DELAYS = 52;

    private QueueCost() {}

    static Cost of(QueueExperiment experiment, boolean detailed) {
        Workload workload = experiment.workload();
        Network network = workload.network();
        double horizon = experiment.horizon();
        double bins = experiment.time().grid().bins();
        double hops = network.hops().size();
        double[] steps = experiment.configuredModels().stream()
                .mapToDouble(configured -> configured.ofBins().isPresent() ? horizon / configured.dt() : bins)
                .distinct()
                .toArray();
        Cost rates = Cost.ofValues(workload.flows().size() * StatUtils.sum(steps));
        Cost traffic = experiment.engine() == Engine.NONE
                ? Cost.ofBinning(workload, horizon)
                : Cost.ofPackets(workload, experiment.engine(), horizon)
                        .plus(Cost.ofPacketSeries(network, bins))
                        .plus(connections(workload, horizon, bins));

        int models = experiment.configuredModels().size();
        int links = network.links().size();
        double records = experiment.engine() == Engine.NONE
                ? 0
                : 6 * hops
                        + 2 * MeasurementPoint.all(workload, experiment.time()).size();
        double kept = detailed
                ? links * (4.0 * models + 4)
                        + (network.hasLatency() ? models * (network.routes().size() + 1.0) : 0)
                : 0;
        boolean looksInside = experiment.configuredModels().stream()
                .anyMatch(configured ->
                        configured.needsSignature() || configured.ofBins().isEmpty());
        Cost judging = Cost.ofValues((records + kept + 6) * bins
                + (2 * hops + links + (looksInside ? VALUES_OF_A_BINS_DELAYS * hops : 0))
                        * Arrays.stream(steps).max().orElse(0));
        Cost signature = experiment.configuredModels().stream().anyMatch(ConfiguredModel::measuresSignature)
                ? Cost.ofMerging(workload, 2 * experiment.time().warmup())
                : Cost.NONE;
        return rates.plus(traffic.then(signature)
                .then(experiment.configuredModels().stream()
                        .map(configured -> solving(configured, experiment))
                        .reduce(judging, Cost::then)));
    }

    /** Bulk users fill the slowest link of their route, and hold a record of each segment until it is acknowledged. */
    private static Cost connections(Workload workload, double horizon, double bins) {
        Network network = workload.network();
        Map<Link, Cost> byBottleneck = new LinkedHashMap<>();
        Cost cost = Cost.NONE;
        for (int index = 0; index < network.routes().size(); index++) {
            Route route = network.routes().get(index);
            Flow flow = workload.flows().get(route.flow());
            Transport tcp = flow.transport().orElse(null);
            if (tcp == null) {
                continue;
            }
            double users = workload.usersOn(index);
            double perPacket = SECONDS_PER_SEGMENT_HOP * route.links().size();
            cost = cost.plus(new Cost(
                    0,
                    0,
                    flow.demand(horizon).packets() * route.share() * perPacket + users * bins * SECONDS_PER_JUDGED_BIN,
                    0,
                    users * CONNECTION_BYTES + 2 * bins * Double.BYTES));
            if (flow.traffic() instanceof Bulk bulk && users > 0) {
                double size = bulk.packetBits().mean();
                Link slowest = route.links().stream()
                        .map(network.links()::get)
                        .min(Comparator.comparingDouble(link -> link.capacity(0, horizon)))
                        .orElseThrow();
                double rate = slowest.capacity(0, horizon) / size;
                double waiting =
                        slowest.aqm().isPresent() ? 0 : slowest.buffer().inBits(size) / size;
                double held = Math.min(
                        Math.min(rate * horizon, users * tcp.receiveWindow().inBits(size) / size),
                        2 * (rate * tcp.rtt().mean() + waiting));
                byBottleneck.merge(
                        slowest,
                        new Cost(rate * horizon, 0, rate * horizon * perPacket, 0, held * SEGMENT_BYTES),
                        (one, other) -> one.bytes() >= other.bytes() ? one : other);
            }
        }
        return byBottleneck.values().stream().reduce(cost, Cost::plus);
    }

    static Cost solving(ConfiguredModel configured, QueueExperiment experiment) {
        if (configured.model() instanceof TcpFluid tcp) {
            return new Cost(
                    0,
                    0,
                    0,
                    tcp.estimateSeconds(configured.settings(), experiment.workload(), experiment.horizon()),
                    0);
        }
        Network network = experiment.workload().network();
        double steps = experiment.horizon() / configured.dt();
        double events = 0;
        double seconds = (network.hasLatency() ? SECONDS_PER_LATENCY_BIN : SECONDS_PER_JUDGED_BIN)
                * network.hops().size()
                * Math.max(steps, experiment.time().grid().bins());
        for (int index = 0; index < network.links().size(); index++) {
            Link link = network.links().get(index);
            double changes = link.rate().changesBefore(experiment.horizon());
            events += steps + changes;
            seconds += steps
                            * configured
                                    .ofBins()
                                    .orElseThrow()
                                    .secondsPerBin(
                                            link, network.priorities(index).size())
                    + changes * SECONDS_PER_RATE_CHANGE;
        }
        return new Cost(0, events, 0, seconds, 0);
    }
}
