package org.twinq.traffic.internal.bursts;

import org.twinq.core.Distribution;

/**
 * A burst before its packets are drawn.
 *
 * @param start the time of the first packet
 * @param end the time of the last
 * @param cut the end of the viewing, from which no packet is sent
 * @param seed of the packets
 */
record Burst(double start, double end, double cut, long packets, long seed) {
    /** The mean number sent before the cut. Given their sum, exponential gaps put the inner packets anywhere. */
    double expectedPackets(Distribution gap) {
        if (end < cut) {
            return (double) packets;
        }
        return gap.kind() == Distribution.Kind.EXPONENTIAL
                ? 1 + (packets - 2) * (cut - start) / (end - start)
                : Math.ceil((cut - start) / gap.mean());
    }
}
