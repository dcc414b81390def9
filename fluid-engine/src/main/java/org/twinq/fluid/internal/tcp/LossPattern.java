package org.twinq.fluid.internal.tcp;

import java.util.List;
import org.twinq.core.Distribution;
import org.twinq.core.Network;
import org.twinq.core.Route;
import org.twinq.traffic.Bulk;
import org.twinq.traffic.Transport;
import org.twinq.traffic.stream.Flow;
import org.twinq.traffic.stream.Workload;

/**
 * How losses fall on the users of a route. It sets how far one loss for each user lowers their mean window, where
 * Misra, Gong and Towsley have a half.
 */
enum LossPattern {
    /** Active queue management hits each user near the top of its own sawtooth, which is 4/3 of the mean. */
    SPACED(2.0 / 3),

    /**
     * A full buffer hits some users and spares others. Independent losses give a mean window of 1.31 over the root of
     * their probability.
     */
    INDEPENDENT(1 / (1.31 * 1.31)),
    /**
     * Where nothing is random, a full buffer hits the same users again and again, by the phase at which their packets
     * arrive. Their windows are small, so halving them lowers the mean less.
     */
    PHASED(INDEPENDENT.cut),

    /**
     * Bulk users with one route and one round-trip time stay in step at a full buffer. Each loses the packet by which
     * it grew, and all halve.
     */
    IN_STEP(Math.log(2));

    /** Above this mean window, the cut of {@link #PHASED} falls as its cube root. Both are fitted to packet runs. */
    private static final double FAIR_WINDOW = 10;

    /** In service times. With less, phase effects prevail. */
    private static final double LEAST_JITTER = 0.2;

    private final double cut;

    LossPattern(double cut) {
        this.cut = cut;
    }

    double cut(double window) {
        return this == PHASED && window > FAIR_WINDOW ? cut * Math.cbrt(FAIR_WINDOW / window) : cut;
    }

    /** For how many round trips after a loss a window stands still. That of users in step is fitted to packet runs. */
    double pause() {
        return this == IN_STEP ? 2 : 1;
    }

    static LossPattern of(Workload workload, int route) {
        Network network = workload.network();
        List<Integer> links = network.routes().get(route).links();
        if (links.stream().anyMatch(link -> network.links().get(link).aqm().isPresent())) {
            return SPACED;
        }
        List<Route> sharing = links.stream()
                .flatMap(link -> network.hopsAt(link).stream())
                .map(hop -> network.routes().get(hop.route()))
                .filter(other -> workload.flows().get(other.flow()).users() > 0)
                .toList();
        List<Flow> flows = sharing.stream()
                .map(other -> workload.flows().get(other.flow()))
                .toList();
        if (!flows.stream().allMatch(Flow::isBulk)) {
            return INDEPENDENT;
        }
        List<Transport> transports =
                flows.stream().flatMap(flow -> flow.transport().stream()).toList();
        if (transports.stream().allMatch(tcp -> tcp.rtt().kind() == Distribution.Kind.CONSTANT)
                && transports.stream()
                                .mapToDouble(tcp -> tcp.rtt().mean())
                                .distinct()
                                .count()
                        == 1
                && sharing.stream().map(Route::links).distinct().count() == 1) {
            return IN_STEP;
        }
        return links.stream()
                                .map(network.links()::get)
                                .allMatch(link -> link.serviceFactor().isEmpty())
                        && flows.stream()
                                .allMatch(flow -> isRegular(
                                        flow,
                                        links.stream()
                                                .mapToDouble(link -> network.links()
                                                        .get(link)
                                                        .rate()
                                                        .highest())
                                                .min()
                                                .orElseThrow()))
                ? PHASED
                : INDEPENDENT;
    }

    /** Whether a flow's packets have one size, and too little jitter to change their order at a link of this rate. */
    private static boolean isRegular(Flow flow, double rate) {
        return flow.traffic() instanceof Bulk bulk
                && bulk.packetBits().kind() == Distribution.Kind.CONSTANT
                && flow.transport().map(Transport::jitter).orElse(0.0)
                        < LEAST_JITTER * bulk.packetBits().mean() / rate;
    }
}
