package org.twinq.des.internal.meter;

/**
 * Sums over the packets that arrived after the warm-up.
 *
 * @param packets offered, the dropped ones included, as {@code bits} is
 * @param delaySum from arrival to the last bit's departure, over the admitted ones
 */
public record PacketTotals(
        long packets, double bits, long droppedPackets, double droppedBits, double delaySum, double longestDelay) {
    public static final PacketTotals NONE = new PacketTotals(0, 0, 0, 0, 0, 0);

    public PacketTotals plus(PacketTotals other) {
        return new PacketTotals(
                packets + other.packets,
                bits + other.bits,
                droppedPackets + other.droppedPackets,
                droppedBits + other.droppedBits,
                delaySum + other.delaySum,
                Math.max(longestDelay, other.longestDelay));
    }

    /** NaN if no packet was admitted. */
    public double meanDelay() {
        return delaySum / (packets - droppedPackets);
    }

    /** NaN if no packet was admitted. */
    public double maxDelay() {
        return packets > droppedPackets ? longestDelay : Double.NaN;
    }
}
