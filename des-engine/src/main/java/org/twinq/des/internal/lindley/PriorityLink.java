package org.twinq.des.internal.lindley;

import java.util.stream.Stream;
import org.twinq.core.Buffer;
import org.twinq.core.Link;
import org.twinq.core.Network;
import org.twinq.des.internal.link.BatchLink;
import org.twinq.des.internal.link.Exit;
import org.twinq.des.internal.link.Groups;
import org.twinq.des.internal.link.NetworkState;
import org.twinq.des.internal.link.Outlet;
import org.twinq.des.internal.link.PacketQueue;
import org.twinq.des.internal.link.Packets;
import org.twinq.des.internal.link.Seam;
import org.twinq.des.internal.server.Server;
import org.twinq.des.internal.server.Ties;

/**
 * One server of constant rate under non-preemptive strict priority. It only settles the order of service: in that order
 * the packets pass a {@link FifoLink}. The work that the buffer holds does not depend on the order.
 */
final class PriorityLink implements BatchLink {
    private static final int CHUNK = 4 * Groups.CHUNK;

    private final Exit[] exits;
    private final Groups byRank;
    private final double[] lateness;
    private final Ties ties;
    private final double limit;
    private final double perBit;

    /** The server as it would be with the packets in their order of arrival. */
    private final Server buffer;

    private final Recursion recursion;
    private final PacketQueue[] lines;
    private final PacketQueue ordered = new PacketQueue();
    private final FifoLink sender;

    private final WaitingLine[] waiting;

    private double latest;

    PriorityLink(NetworkState state, int link, Outlet outlet) {
        Link spec = state.network().links().get(link);
        exits = state.exits();

        lateness = state.lateness();
        ties = state.ties();
        limit = spec.buffer().bits();
        perBit = 1 / spec.rate().highest();
        buffer = new Server(spec.rate(), ties);
        recursion = new Recursion(buffer, spec.rate().highest());
        waiting = state.network().priorities(link).stream()
                .map(priority -> new WaitingLine(lateness, CHUNK))
                .toArray(WaitingLine[]::new);
        lines = Stream.of(waiting).map(WaitingLine::queue).toArray(PacketQueue[]::new);
        byRank = new Groups(state.ranks(), lines.length);
        sender = new FifoLink(state, link, Buffer.UNLIMITED, outlet);
    }

    static boolean covers(Network network, int link) {
        Link spec = network.links().get(link);
        return spec.servers() == 1
                && spec.serviceFactor().isEmpty()
                && spec.aqm().isEmpty()
                && spec.rate().isConstant()
                && !spec.buffer().countsPackets()
                && spec.initialQueue() == 0;
    }

    @Override
    public void open() {}

    @Override
    public void accept(Packets packets) {
        if (limit == Double.POSITIVE_INFINITY) {
            enqueue(packets, packets.from(), packets.to());
            return;
        }
        for (int next = packets.from(); next < packets.to(); ) {
            int count = recursion.run(
                    packets,
                    next,
                    Math.min(Groups.CHUNK, packets.to() - next),
                    limit * perBit * FifoLink.CLEARLY,
                    Double.POSITIVE_INFINITY);
            if (count > 0) {
                recursion.commit(packets, next, count);
                enqueue(packets, next, next + count);
            } else if (Ties.fits(buffer.backlogFound(packets.times()[next]) + packets.sizes()[next], limit)) {
                buffer.accept(packets.times()[next], packets.sizes()[next]);
                enqueue(packets, next, next + 1);
            } else {
                exits[packets.hops()[next]].meter().drop(packets.times()[next], packets.sizes()[next]);
            }
            next += Math.max(1, count);
        }
    }

    /**
     * Of two packets at one instant, an idle server takes the first, whatever its class. So it gets its chance between
     * them.
     */
    private void enqueue(Packets packets, int from, int to) {
        double[] times = packets.times();
        double instant = ties.justAfter(ties.justAfter(latest));
        int dealt = from;
        for (int i = from; i < to; i++) {
            if (times[i] <= instant) {
                byRank.deal(packets.between(dealt, i), lines);
                dealt = i;
                advanceTo(times[i] * lateness[packets.hops()[i]]);
            }
            instant = ties.justAfter(ties.justAfter(times[i]));
        }
        byRank.deal(packets.between(dealt, to), lines);
        latest = times[to - 1];
    }

    /** Starts every packet whose turn has come by a time, before which no more arrive. */
    @Override
    public void advanceTo(double time) {
        for (int count = CHUNK; count == CHUNK; ) {
            for (WaitingLine line : waiting) {
                line.open();
            }
            count = order(time);
            if (count > 0) {
                Packets room = ordered.replace(count);
                for (WaitingLine line : waiting) {
                    line.close(room);
                }
                sender.accept(room);
            }
        }
    }

    /** Gives the next packets their places in the order of service, and returns their number. */
    private int order(double time) {
        double origin = sender.server().origin();
        double work = sender.server().work();
        WaitingLine top = waiting[0];
        int count = 0;
        for (double due = ties.due(origin + work * perBit); count < CHUNK && due <= time; count++) {
            WaitingLine line = top;
            for (int rank = 1; line.arrival() >= due && rank < waiting.length; rank++) {
                line = waiting[rank];
            }
            if (line.arrival() >= due) {
                line = earliest();
                if (line.arrival() == Double.POSITIVE_INFINITY) {
                    break;
                }
                if (line.time() >= origin + work * perBit) {
                    origin = line.time();
                    work = 0;
                }
            }
            work += line.take(count);
            due = ties.due(origin + work * perBit);
        }
        return count;
    }

    private WaitingLine earliest() {
        WaitingLine earliest = waiting[0];
        for (int rank = 1; rank < waiting.length; rank++) {
            earliest = waiting[rank].arrival() < earliest.arrival() ? waiting[rank] : earliest;
        }
        return earliest;
    }

    @Override
    public void save(Seam.Writer seam, double time) {
        buffer.save(seam.content(), time);
        sender.save(seam, time);
        Stream.of(lines).forEach(line -> line.save(seam.content()));
    }

    @Override
    public void restore(Seam.Reader seam) {
        buffer.restore(seam.content());
        sender.restore(seam);
        Stream.of(lines).forEach(line -> line.restore(seam.content()));
    }
}
