package org.twinq.core;

import org.twinq.core.internal.check.Preconditions;
import org.twinq.core.internal.text.Spelling;

/** How much a link can hold, the packets in service included: so many packets, so many bits, or any amount. */
public final class Buffer {
    /** A buffer that never drops a packet. */
    public static final Buffer UNLIMITED = new Buffer(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    private final double packets;
    private final double bits;

    private Buffer(double packets, double bits) {
        this.packets = packets;
        this.bits = bits;
    }

    /**
     * A buffer of so many packets, whatever their size.
     *
     * @throws IllegalArgumentException if it would hold none
     */
    public static Buffer ofPackets(long packets) {
        Preconditions.require(packets > 0, "a buffer holds one packet at least");
        return new Buffer((double) packets, Double.POSITIVE_INFINITY);
    }

    /**
     * A buffer that admits a packet if the unfinished work then stays within so many bits.
     *
     * @throws IllegalArgumentException unless that is above zero
     */
    public static Buffer ofBits(double bits) {
        Preconditions.require(bits > 0, "a buffer's size must be above zero");
        return new Buffer(Double.POSITIVE_INFINITY, bits);
    }

    /** The limit in packets, which is infinite unless it {@link #countsPackets()}. */
    public double packets() {
        return packets;
    }

    /** The limit in bits, which is infinite unless it {@link #countsBits()}. */
    public double bits() {
        return bits;
    }

    /** Whether it has a limit of either kind. */
    public boolean isLimited() {
        return countsPackets() || countsBits();
    }

    /** Whether its limit is a number of packets. */
    public boolean countsPackets() {
        return packets != Double.POSITIVE_INFINITY;
    }

    /** Whether its limit is a number of bits. */
    public boolean countsBits() {
        return bits != Double.POSITIVE_INFINITY;
    }

    /** The limit in bits for packets of the given mean size, as a fluid model sees it. */
    public double inBits(double meanPacketBits) {
        return countsPackets() ? packets * meanPacketBits : bits;
    }

    @Override
    public String toString() {
        return countsPackets()
                ? Spelling.count((long) packets, "packet")
                : countsBits() ? Dimension.SIZE.format(bits) : "unlimited";
    }
}
