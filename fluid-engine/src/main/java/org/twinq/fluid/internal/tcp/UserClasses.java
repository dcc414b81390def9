package org.twinq.fluid.internal.tcp;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.twinq.core.Distribution;
import org.twinq.core.Network;
import org.twinq.core.Route;
import org.twinq.core.Seeds;
import org.twinq.traffic.Bulk;
import org.twinq.traffic.Demand;
import org.twinq.traffic.Transport;
import org.twinq.traffic.stream.Flow;
import org.twinq.traffic.stream.Workload;

/** Groups a workload's users into classes, from its declarations alone. */
public final class UserClasses {
    /** A distribution of round-trip times becomes so many classes of equal size. */
    private static final int CLASSES = 8;

    private static final int SAMPLES_IN_A_CLASS = 512;

    private UserClasses() {}

    /** Route by route. */
    static List<List<UserClass>> of(Workload workload, double horizon) {
        return IntStream.range(0, workload.network().routes().size())
                .mapToObj(route -> onRoute(workload, route, horizon))
                .toList();
    }

    private static List<UserClass> onRoute(Workload workload, int index, double horizon) {
        Route route = workload.network().routes().get(index);
        Flow flow = workload.flows().get(route.flow());
        double users = flow.transport().isPresent() ? workload.usersOn(index) : flow.users() * route.share();
        double[] rtts = flow.transport().map(tcp -> roundTrips(tcp.rtt())).orElse(new double[1]);
        if (flow.transport().isPresent()) {
            workload.requireRoundTrip(index, rtts[0]);
        }
        double demand = demand(flow, horizon);
        LossPattern pattern = LossPattern.of(workload, index);
        return Arrays.stream(rtts)
                .mapToObj(rtt -> new UserClass(
                        flow,
                        workload.network().hopsOf(index),
                        pattern,
                        users / rtts.length,
                        rtt + flow.transport().map(Transport::jitter).orElse(0.0) / 2,
                        demand,
                        packetBits(flow, horizon)))
                .toList();
    }

    public static int count(Distribution rtt) {
        return rtt.kind() == Distribution.Kind.CONSTANT ? 1 : CLASSES;
    }

    /** The classes' means in ascending order, from a sample that is the same in every run. */
    public static double[] roundTrips(Distribution rtt) {
        if (count(rtt) == 1) {
            return new double[] {rtt.mean()};
        }
        double[] sample = rtt.on(Seeds.generator(0))
                .samples(CLASSES * SAMPLES_IN_A_CLASS)
                .sorted()
                .toArray();
        return IntStream.range(0, CLASSES)
                .mapToDouble(group -> StatUtils.mean(sample, group * SAMPLES_IN_A_CLASS, SAMPLES_IN_A_CLASS))
                .toArray();
    }

    private static double demand(Flow flow, double horizon) {
        double scale = flow.users()
                * flow.profile().map(factors -> factors.mean(0, horizon)).orElse(1.0);
        return flow.isBulk()
                ? Double.POSITIVE_INFINITY
                : scale > 0 ? flow.meanRate(0, horizon).orElseThrow() / scale : 0;
    }

    static double packetBits(Flow flow, double horizon) {
        if (flow.traffic() instanceof Bulk bulk) {
            return bulk.packetBits().mean();
        }
        Demand demand = flow.demand(horizon);
        return demand.packets() > 0 ? demand.bits() / demand.packets() : Network.USUAL_PACKET_BITS;
    }
}
