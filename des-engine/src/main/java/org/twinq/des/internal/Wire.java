package org.twinq.des.internal;

import java.util.List;

/** The packets on their way from one link to another. */
final class Wire {
    private final PacketQueue inFlight = new PacketQueue();
    private final Ties ties;
    private Runnable onFirst = () -> {};
    private double latest;

    Wire(Ties ties) {
        this.ties = ties;
    }

    /** Of the wires whose first packets arrive at the same instant as that of {@code earliest}, the first in order. */
    static Wire firstOf(List<Wire> wires, Wire earliest) {
        for (Wire wire : wires) {
            if (wire.inFlight.time() <= earliest.due()) {
                return wire;
            }
        }
        return earliest;
    }

    /** When the first packet's arrival takes effect: after all else at that instant. Infinity if there is none. */
    double due() {
        return ties.justAfter(inFlight.time());
    }

    PacketQueue inFlight() {
        return inFlight;
    }

    /** Sets what happens when a packet enters the empty wire. */
    void whenOccupied(Runnable action) {
        onFirst = action;
    }

    void send(double arrival, double born, double bits, int hop) {
        // Two servers that finish together may do so a rounding apart.
        if (arrival > latest) {
            latest = arrival;
        }
        inFlight.add(latest, born, bits, hop);
        if (inFlight.size() == 1) {
            onFirst.run();
        }
    }
}
