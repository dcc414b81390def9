package org.twinq.traffic.internal.bursts;

/**
 * A burst before its packets are drawn.
 *
 * @param start the time of the first packet
 * @param end the time of the last
 * @param cut the end of the viewing, from which no packet is sent
 * @param seed of the packets
 */
record Burst(double start, double end, double cut, long packets, long seed) {
    /** The mean number sent before the cut. */
    double expectedPackets() {
        return end < cut ? (double) packets : 1 + (packets - 2) * (cut - start) / (end - start);
    }
}
