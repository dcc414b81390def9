package org.twinq.comparison.internal.bench;

import java.util.List;
import org.twinq.core.Hop;
import org.twinq.core.Network;
import org.twinq.des.internal.PacketEngine;
import org.twinq.traffic.Demand;
import org.twinq.traffic.stream.Workload;

/**
 * Roughly what one run takes. Times are for one core of a current machine, and good to a factor of about three. Memory
 * counts only the large parts that are held at once.
 *
 * @param events the bursts and changes of rate that are drawn, and the steps of the models
 * @param trafficSeconds to draw the traffic and queue any packets
 */
public record Cost(double packets, double events, double trafficSeconds, double modelSeconds, double bytes) {
    private static final double DRAW_PACKET = 1.5e-8;
    private static final double DRAW_EVENT = 3e-8;
    private static final double WRITE_PACKET = 2e-7;
    private static final double LINDLEY_HOP = 2e-8;
    private static final double DSOL_HOP = 1.2e-7;
    /** Three doubles and an int, in arrays that grow by half. */
    private static final double HELD_PACKET_BYTES = 1.5 * (3 * Double.BYTES + Integer.BYTES);

    /** The most that a packet engine holds at once. */
    private static final double SERIES_PER_HOP = 13;

    public static final Cost NONE = new Cost(0, 0, 0, 0, 0);

    /** Binning the traffic without a packet engine, which draws one user at a time. */
    public static Cost ofBinning(Workload workload, double horizon) {
        List<Demand> demands = demands(workload, horizon);
        return drawing(
                demands,
                demands.stream()
                        .filter(demand -> !demand.hasShortcut())
                        .mapToDouble(Demand::packets)
                        .sum(),
                0);
    }

    /** Drawing and merging all packets. */
    public static Cost ofMerging(Workload workload, double horizon) {
        List<Demand> demands = demands(workload, horizon);
        return drawing(
                demands,
                demands.stream().mapToDouble(Demand::packets).sum(),
                demands.stream().mapToDouble(Demand::heldBytes).sum());
    }

    /** Drawing all packets and writing them to a file. */
    public static Cost ofExport(Workload workload, double horizon) {
        Cost merging = ofMerging(workload, horizon);
        return merging.plus(new Cost(0, 0, merging.packets * WRITE_PACKET, 0, 0));
    }

    /** Drawing all packets and passing them through the network. */
    public static Cost ofPackets(Workload workload, Engine kind, double horizon) {
        PacketEngine engine = packetEngine(kind);
        Network network = workload.network();
        ExpectedLoad load = new ExpectedLoad(workload, horizon);
        double visits = 0;
        double held = 0;
        for (int link = 0; link < network.links().size(); link++) {
            boolean forwards = !network.hopsAt(link).stream().allMatch(Hop::last);
            visits += load.offeredPackets(link);
            held += forwards ? load.packetsInFlight(link) : 0;
            held += forwards || engine.holdsWaitingPackets(network, link) ? load.waitingPackets(link) : 0;
        }
        return ofMerging(workload, horizon)
                .plus(new Cost(
                        0,
                        0,
                        visits
                                * (engine == PacketEngine.DSOL
                                        ? DSOL_HOP
                                        : network.hops().size() > 1 ? LINDLEY_HOP : 0),
                        0,
                        held * HELD_PACKET_BYTES));
    }

    /** Holding a packet engine's series of so many bins. */
    public static Cost ofPacketSeries(Network network, double bins) {
        return ofValues(SERIES_PER_HOP * network.hops().size() * bins);
    }

    private static PacketEngine packetEngine(Engine kind) {
        return kind == Engine.DSOL ? PacketEngine.DSOL : PacketEngine.LINDLEY;
    }

    /** Holding so many doubles. */
    public static Cost ofValues(double count) {
        return new Cost(0, 0, 0, 0, count * Double.BYTES);
    }

    private static List<Demand> demands(Workload workload, double horizon) {
        return workload.flows().stream().map(flow -> flow.demand(horizon)).toList();
    }

    private static Cost drawing(List<Demand> demands, double packets, double heldBytes) {
        double events = demands.stream().mapToDouble(Demand::events).sum();
        return new Cost(
                packets,
                events,
                packets * DRAW_PACKET + events * DRAW_EVENT,
                0,
                heldBytes
                        + demands.stream()
                                .mapToDouble(Demand::scratchBytes)
                                .max()
                                .orElse(0));
    }

    public double seconds() {
        return trafficSeconds + modelSeconds;
    }

    /** This work and the other at the same time. */
    public Cost plus(Cost other) {
        return with(other, bytes + other.bytes);
    }

    /** This work and then the other, which has its memory. */
    public Cost then(Cost other) {
        return with(other, Math.max(bytes, other.bytes));
    }

    private Cost with(Cost other, double peak) {
        return new Cost(
                packets + other.packets,
                events + other.events,
                trafficSeconds + other.trafficSeconds,
                modelSeconds + other.modelSeconds,
                peak);
    }
}
