package org.twinq.des.internal.meter;

import org.jspecify.annotations.Nullable;

/**
 * What one route's packets did at one link.
 *
 * @param offered bits that arrived during each bin, the dropped ones included
 * @param queue unfinished work just before the end of each bin
 * @param sent bits sent during each bin, exactly zero where none were
 * @param latency end to end, on the last hop of a route in a network that has latencies
 */
public record HopRecord(
        double[] offered,
        double[] queue,
        double[] sent,
        PacketTotals totals,
        @Nullable Latency latency) {
    /**
     * @param meanByBin over the packets that set out in each bin and arrived; NaN where none did
     * @param mean over all that arrived
     */
    public record Latency(double[] meanByBin, double mean, double max) {}
}
