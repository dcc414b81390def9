package org.twinq.comparison.internal.bench.queue;

import org.apache.commons.math3.stat.StatUtils;
import org.twinq.comparison.internal.bench.Cost;
import org.twinq.comparison.internal.bench.Engine;
import org.twinq.core.Link;
import org.twinq.core.Network;
import org.twinq.traffic.stream.Workload;

/** What a run of the queue bench takes. Most of its memory is series, of one value for each bin. */
final class QueueCost {
    private static final double SECONDS_PER_RATE_CHANGE = 1.5e-8;
    private static final double SECONDS_PER_JUDGED_BIN = 5e-8;
    private static final double SECONDS_PER_LATENCY_BIN = 5e-7;

    private static final int VALUES_OF_A_BINS_DELAYS = 52;

    private QueueCost() {}

    static Cost of(QueueExperiment experiment, boolean detailed) {
        Workload workload = experiment.workload();
        Network network = workload.network();
        double horizon = experiment.horizon();
        double bins = experiment.time().grid().bins();
        double hops = network.hops().size();
        double[] steps = experiment.configuredModels().stream()
                .mapToDouble(configured -> horizon / configured.dt())
                .distinct()
                .toArray();
        Cost rates = Cost.ofValues(workload.flows().size() * StatUtils.sum(steps));
        Cost traffic = experiment.engine() == Engine.NONE
                ? Cost.ofBinning(workload, horizon)
                : Cost.ofPackets(workload, experiment.engine(), horizon).plus(Cost.ofPacketSeries(network, bins));

        int models = experiment.configuredModels().size();
        int links = network.links().size();
        double records = experiment.engine() == Engine.NONE
                ? 0
                : 6 * hops
                        + 2 * MeasurementPoint.all(workload, experiment.time()).size();
        double kept = detailed
                ? links * (4.0 * models + 3)
                        + (network.hasLatency() ? models * (network.routes().size() + 1.0) : 0)
                : 0;
        boolean looksInside = experiment.configuredModels().stream().anyMatch(ConfiguredModel::needsSignature);
        Cost judging = Cost.ofValues((records + kept + 6) * bins
                + (2 * hops + links + (looksInside ? VALUES_OF_A_BINS_DELAYS * hops : 0)) * StatUtils.max(steps));
        Cost signature = experiment.configuredModels().stream().anyMatch(ConfiguredModel::measuresSignature)
                ? Cost.ofMerging(workload, 2 * experiment.time().warmup())
                : Cost.NONE;
        return rates.plus(traffic.then(signature)
                .then(experiment.configuredModels().stream()
                        .map(configured -> solving(configured, experiment))
                        .reduce(judging, Cost::then)));
    }

    static Cost solving(ConfiguredModel configured, QueueExperiment experiment) {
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
                                    .model()
                                    .secondsPerBin(
                                            link, network.priorities(index).size())
                    + changes * SECONDS_PER_RATE_CHANGE;
        }
        return new Cost(0, events, 0, seconds, 0);
    }
}
