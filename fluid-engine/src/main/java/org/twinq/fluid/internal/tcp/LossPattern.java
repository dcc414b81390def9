package org.twinq.fluid.internal.tcp;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.twinq.core.Distribution;
import org.twinq.core.Hop;
import org.twinq.core.Network;
import org.twinq.core.Route;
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
     * Bulk users with one route and one round-trip time stay in step at a full buffer. Each loses the packet by which
     * it grew, and all halve.
     */
    IN_STEP(Math.log(2));

    private final double cut;

    LossPattern(double cut) {
        this.cut = cut;
    }

    double cut() {
        return cut;
    }

    static LossPattern of(Workload workload, int route) {
        Network network = workload.network();
        List<Integer> links = network.routes().get(route).links();
        if (links.stream().anyMatch(link -> network.links().get(link).aqm().isPresent())) {
            return SPACED;
        }
        Set<Object> kinds = new HashSet<>();
        for (Hop hop :
                links.stream().flatMap(link -> network.hopsAt(link).stream()).toList()) {
            Route other = network.routes().get(hop.route());
            Flow flow = workload.flows().get(other.flow());
            Distribution rtt = flow.transport().map(Transport::rtt).orElse(null);
            if (flow.users() == 0) {
                continue;
            }
            if (!flow.isBulk() || rtt == null || rtt.kind() != Distribution.Kind.CONSTANT) {
                return INDEPENDENT;
            }
            kinds.add(List.of(other.links(), rtt.mean()));
        }
        return kinds.size() == 1 ? IN_STEP : INDEPENDENT;
    }
}
