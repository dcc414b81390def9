package org.twinq.des.internal.meter;

/** End-to-end latencies of one route, by the bin in which each packet set out. */
public final class LatencyMeter {
    private final double warmup;
    private final DelayMeter delays;
    private double longest = Double.NEGATIVE_INFINITY;

    public LatencyMeter(Measuring measuring) {
        warmup = measuring.warmup();
        delays = new DelayMeter(measuring);
    }

    public void add(double born, double latency) {
        delays.add(born, latency);
        if (latency > longest && born >= warmup) {
            longest = latency;
        }
    }

    public HopRecord.Latency toRecord() {
        delays.tally().reach(longest);
        return new HopRecord.Latency(delays.tally(), longest >= 0 ? longest : Double.NaN);
    }
}
