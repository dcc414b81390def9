package org.twinq.des.internal.lindley;

import java.util.stream.Stream;
import org.twinq.core.Buffer;
import org.twinq.core.Link;
import org.twinq.core.Network;
import org.twinq.des.internal.link.BatchLink;
import org.twinq.des.internal.link.Exit;
import org.twinq.des.internal.link.NetworkState;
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
    private static final int CHUNK = 4 * Recursion.CHUNK;

    private final Exit[] exits;
    private final int[] ranks;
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

    // Of each line while the order is settled: its packets, the index of the next, and when that one is there.
    private final Packets[] views;
    private final int[] heads;
    private final double[] arrivals;

    private double latest;

    PriorityLink(NetworkState state, int link) {
        Link spec = state.network().links().get(link);
        exits = state.exits();
        ranks = state.ranks();
        lateness = state.lateness();
        ties = state.ties();
        limit = spec.buffer().bits();
        perBit = 1 / spec.rate().highest();
        buffer = new Server(spec.rate(), ties);
        recursion = new Recursion(buffer, spec.rate().highest());
        lines = state.network().priorities(link).stream()
                .map(priority -> new PacketQueue())
                .toArray(PacketQueue[]::new);
        sender = new FifoLink(state, link, Buffer.UNLIMITED);
        views = new Packets[lines.length];
        heads = new int[lines.length];
        arrivals = new double[lines.length];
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
                    Math.min(Recursion.CHUNK, packets.to() - next),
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
        for (int i = from; i < to; i++) {
            int hop = packets.hops()[i];
            if (times[i] <= instant) {
                advanceTo(times[i] * lateness[hop]);
            }
            lines[ranks[hop]].add(times[i], packets.births()[i], packets.sizes()[i], hop);
            instant = ties.justAfter(ties.justAfter(times[i]));
        }
        latest = times[to - 1];
    }

    /** Starts every packet whose turn has come by a time, before which no more arrive. */
    @Override
    public void advanceTo(double time) {
        int waiting = 0;
        for (int rank = 0; rank < lines.length; rank++) {
            views[rank] = lines[rank].view();
            moveHead(rank, views[rank].from());
            waiting += lines[rank].size();
        }
        for (int count = CHUNK; count == CHUNK && waiting > 0; waiting -= count) {
            Packets room = ordered.replace(CHUNK);
            count = order(room, time);
            if (count > 0) {
                sender.accept(room.upTo(count));
            }
        }
        for (int rank = 0; rank < lines.length; rank++) {
            lines[rank].remove(heads[rank] - views[rank].from());
        }
    }

    /** Writes the next packets in their order of service, and returns their number. */
    private int order(Packets out, double time) {
        double origin = sender.server().origin();
        double work = sender.server().work();
        int count = 0;
        for (double due = ties.due(origin + work * perBit); count < out.to() && due <= time; count++) {
            int rank = 0;
            while (rank < arrivals.length && arrivals[rank] >= due) {
                rank++;
            }
            if (rank == arrivals.length) {
                rank = earliest();
                if (arrivals[rank] == Double.POSITIVE_INFINITY) {
                    break;
                }
                double arrival = views[rank].times()[heads[rank]];
                if (arrival >= origin + work * perBit) {
                    origin = arrival;
                    work = 0;
                }
            }
            Packets line = views[rank];
            int head = heads[rank];
            out.times()[count] = line.times()[head];
            out.births()[count] = line.births()[head];
            out.sizes()[count] = line.sizes()[head];
            out.hops()[count] = line.hops()[head];
            work += line.sizes()[head];
            due = ties.due(origin + work * perBit);
            moveHead(rank, head + 1);
        }
        return count;
    }

    private void moveHead(int rank, int head) {
        Packets line = views[rank];
        heads[rank] = head;
        arrivals[rank] = head < line.to() ? line.times()[head] * lateness[line.hops()[head]] : Double.POSITIVE_INFINITY;
    }

    private int earliest() {
        int earliest = 0;
        for (int rank = 1; rank < arrivals.length; rank++) {
            earliest = arrivals[rank] < arrivals[earliest] ? rank : earliest;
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
