package org.twinq.comparison.internal.bench;

import java.util.List;
import org.twinq.traffic.internal.Demand;
import org.twinq.traffic.internal.network.Buffer;
import org.twinq.traffic.internal.network.Hop;
import org.twinq.traffic.internal.network.Network;
import org.twinq.traffic.internal.network.Route;
import org.twinq.traffic.internal.stream.Workload;

/** What each link can expect over a run, from the sources' demands. A link passes on no more than it can send. */
public final class ExpectedLoad {
    private final Network network;
    private final double horizon;
    private final double[] bits;
    private final double[] packets;

    public ExpectedLoad(Workload workload, double horizon) {
        this.horizon = horizon;
        network = workload.network();
        bits = new double[network.links().size()];
        packets = new double[bits.length];
        List<Demand> demands =
                workload.flows().stream().map(flow -> flow.demand(horizon)).toList();
        double[] reaching = network.routes().stream().mapToDouble(Route::share).toArray();
        for (int link : network.order()) {
            for (Hop hop : network.hopsAt(link)) {
                Demand demand = demands.get(network.routes().get(hop.route()).flow());
                bits[link] += reaching[hop.route()] * demand.bits();
                packets[link] += reaching[hop.route()] * demand.packets();
            }
            network.hopsAt(link).forEach(hop -> reaching[hop.route()] *= sentShare(link));
        }
    }

    public double offeredBits(int link) {
        return bits[link];
    }

    double offeredPackets(int link) {
        return packets[link];
    }

    /** The packets that an overload leaves waiting at the horizon. */
    double waitingPackets(int link) {
        Buffer buffer = network.links().get(link).buffer();
        return packets[link] == 0
                ? 0
                : Math.min(
                        packets[link] * (1 - sentShare(link)),
                        Math.min(buffer.packets(), buffer.bits() * packets[link] / bits[link]));
    }

    /** The packets that are on the wires behind a link at any time. */
    double packetsInFlight(int link) {
        return packets[link]
                * sentShare(link)
                * Math.min(1, network.links().get(link).delay() / horizon);
    }

    private double sentShare(int link) {
        return bits[link] == 0 ? 1 : Math.min(1, network.links().get(link).capacity(0, horizon) * horizon / bits[link]);
    }
}
