package org.twinq.des.internal;

/** The packets on their way from one link to another. */
final class Wire {
    private final PacketQueue inFlight = new PacketQueue();
    private Runnable onFirst = () -> {};
    private double latest;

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
