package org.twinq.traffic;

/**
 * Roughly what drawing some traffic takes, known before any is drawn.
 *
 * @param events the bursts or changes of rate behind the packets
 * @param hasShortcut whether its rates can be had from the events alone
 * @param heldBytes while its packets are drawn
 * @param scratchBytes for a moment, and for one user at a time
 */
public record Demand(
        double packets, double bits, double events, boolean hasShortcut, double heldBytes, double scratchBytes) {
    /** What a source and its place in a merge hold at the least. */
    public static final double SOURCE_BYTES = 200;

    /** Packets that are drawn one by one. */
    public static Demand ofPackets(double bits, double packetBits) {
        return new Demand(bits / packetBits, bits, 0, false, SOURCE_BYTES, 0);
    }

    /** Packets that follow a rate, which changes so many times. */
    public static Demand ofRates(double bits, double packetBits, double changes) {
        return new Demand(bits / packetBits, bits, changes, true, SOURCE_BYTES, 0);
    }

    public Demand withMemory(double moreHeld, double scratch) {
        return new Demand(packets, bits, events, hasShortcut, heldBytes + moreHeld, scratch);
    }

    public Demand times(int users) {
        return new Demand(
                users * packets,
                users * bits,
                users * events,
                hasShortcut,
                users * heldBytes,
                users == 0 ? 0 : scratchBytes);
    }
}
