package org.twinq.traffic;

/**
 * Roughly what drawing some traffic takes, known before any is drawn. A factor of two is close enough. It is immutable.
 */
public final class Demand {
    /** What a source and its place in a merge hold at the least. */
    private static final double SOURCE_BYTES = 200;

    private final double packets;
    private final double bits;
    private final double events;
    private final boolean hasShortcut;
    private final double packetsAtOnce;
    private final double heldBytes;
    private final double scratchBytes;

    private Demand(
            double packets,
            double bits,
            double events,
            boolean hasShortcut,
            double packetsAtOnce,
            double heldBytes,
            double scratchBytes) {
        this.packets = packets;
        this.bits = bits;
        this.events = events;
        this.hasShortcut = hasShortcut;
        this.packetsAtOnce = packetsAtOnce;
        this.heldBytes = heldBytes;
        this.scratchBytes = scratchBytes;
    }

    /** So many bits, in packets of the given mean size that are drawn one by one. */
    public static Demand ofPackets(double bits, double packetBits) {
        return new Demand(bits == 0 ? 0 : bits / packetBits, bits, 0, false, 1, SOURCE_BYTES, 0);
    }

    /** The same for traffic that has the shortcut {@link Traffic#rates}. */
    public static Demand ofRates(double bits, double packetBits) {
        return new Demand(bits == 0 ? 0 : bits / packetBits, bits, 0, true, 1, SOURCE_BYTES, 0);
    }

    /** This demand with so many {@link #events()}. */
    public Demand withEvents(double count) {
        return new Demand(packets, bits, count, hasShortcut, packetsAtOnce, heldBytes, scratchBytes);
    }

    /** This demand with so many {@link #packetsAtOnce()}. */
    public Demand withPacketsAtOnce(double count) {
        return new Demand(packets, bits, events, hasShortcut, count, heldBytes, scratchBytes);
    }

    /** This demand with more {@link #heldBytes()}, and with so many {@link #scratchBytes()}. */
    public Demand withMemory(double moreHeld, double scratch) {
        return new Demand(packets, bits, events, hasShortcut, packetsAtOnce, heldBytes + moreHeld, scratch);
    }

    /** The demand of so many users. */
    public Demand times(int users) {
        return new Demand(
                users * packets,
                users * bits,
                users * events,
                hasShortcut,
                users == 0 ? 0 : packetsAtOnce,
                users * heldBytes,
                users == 0 ? 0 : scratchBytes);
    }

    /** The packets up to the horizon. */
    public double packets() {
        return packets;
    }

    /** Their total size. */
    public double bits() {
        return bits;
    }

    /** The bursts or changes of rate behind the packets. */
    public double events() {
        return events;
    }

    /** Whether its rates can be had from the events alone. */
    public boolean hasShortcut() {
        return hasShortcut;
    }

    /** The packets that one user typically sends at one instant. */
    public double packetsAtOnce() {
        return packetsAtOnce;
    }

    /** The memory that is held while the packets are drawn. */
    public double heldBytes() {
        return heldBytes;
    }

    /** The memory that is needed for a moment, and for one user at a time. */
    public double scratchBytes() {
        return scratchBytes;
    }
}
