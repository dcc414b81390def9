package org.twinq.traffic.stream;
import org.twinq.traffic.internal.BinnedTraffic;

import java.util.List;
import java.util.function.Consumer;
import org.twinq.core.Network;
import org.twinq.core.TimeGrid;
import org.twinq.core.internal.series.Sorted;

/** Bins a merged stream by flow, as it passes on its way to a packet engine. */
public final class InflowCounter implements Consumer<PacketBatch> {
    private final TimeGrid grid;
    private final List<BinnedTraffic> flows;
    private final BinnedTraffic[] byHop;
    private final boolean oneFlow;

    public InflowCounter(Workload workload, TimeGrid grid) {
        this.grid = grid;
        flows = workload.flows().stream().map(flow -> new BinnedTraffic(grid)).toList();
        Network network = workload.network();
        byHop = network.hops().stream()
                .map(hop -> flows.get(network.routes().get(hop.route()).flow()))
                .toArray(BinnedTraffic[]::new);
        oneFlow = flows.size() == 1;
    }

    @Override
    public void accept(PacketBatch batch) {
        for (int from = 0, to; from < batch.size(); from = to) {
            int bin = grid.binOf(batch.times()[from]);
            to = Sorted.firstAtLeast(batch.times(), from, batch.size(), grid.edge(bin + 1));
            if (oneFlow) {
                byHop[0].addTo(bin, to - from, batch.totalBits(from, to));
            } else {
                for (int i = from; i < to; i++) {
                    byHop[batch.hops()[i]].addTo(bin, 1, batch.bits()[i]);
                }
            }
        }
    }

    public List<BinnedTraffic> flows() {
        return flows;
    }
}
