package org.twinq.des.internal.link;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.twinq.core.internal.series.Tape;
import org.twinq.des.internal.server.Ties;

/** The packets on their way from one link to another. */
public final class Wire {
    private final PacketQueue inFlight = new PacketQueue();
    private final Ties ties;
    private @Nullable Runnable onFirst;
    private double latest;

    Wire(Ties ties) {
        this.ties = ties;
    }

    public static PacketQueue[] inFlight(List<Wire> wires) {
        return wires.stream().map(wire -> wire.inFlight).toArray(PacketQueue[]::new);
    }

    /** The index of the first of the wires whose next packet arrives by the given time, as one of them must. */
    public static int firstDue(PacketQueue[] wires, double time) {
        int index = 0;
        while (wires[index].time() > time) {
            index++;
        }
        return index;
    }

    /** When the first packet's arrival takes effect: after all else at that instant. Infinity if there is none. */
    public double due() {
        return ties.justAfter(inFlight.time());
    }

    public PacketQueue inFlight() {
        return inFlight;
    }

    /** Sets what happens when a packet enters the empty wire. */
    public void whenOccupied(Runnable action) {
        onFirst = action;
    }

    void send(double arrival, double born, double bits, int hop, @Nullable Tracked tracked) {
        // Two servers that finish together may do so a rounding apart.
        if (arrival < latest) {
            inFlight.add(latest, born, bits, hop, tracked);
        } else {
            latest = arrival;
            inFlight.add(arrival, born, bits, hop, tracked);
        }
        if (onFirst != null && inFlight.size() == 1) {
            onFirst.run();
        }
    }

    /** Takes a group of one server's packets, which leave it in order, to their next hops. */
    void sendAll(Packets chunk, Group group, double[] finishes, double propagation) {
        Packets room = group.copy(chunk, finishes, 0, inFlight);
        double[] times = room.times();
        int[] hops = room.hops();
        for (int i = room.from(), to = room.to(); i < to; i++) {
            times[i] += propagation;
        }
        for (int i = room.from(), to = room.to(); i < to; i++) {
            hops[i]++;
        }
    }

    public void restore(Tape tape) {
        inFlight.restore(tape);
        Packets restored = inFlight.view();
        latest = inFlight.isEmpty() ? 0 : restored.times()[restored.to() - 1];
        if (onFirst != null && !inFlight.isEmpty()) {
            onFirst.run();
        }
    }
}
