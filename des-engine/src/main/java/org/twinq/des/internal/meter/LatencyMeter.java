package org.twinq.des.internal.meter;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;
import org.twinq.core.TimeGrid;

/** End-to-end latencies of one route, by the bin in which each packet set out. */
public final class LatencyMeter {
    private final TimeGrid grid;
    private final double warmup;
    private final double[] sums;
    private final double[] counts;
    private int bin;
    private double binStart;
    private double binEnd;
    private double longest = Double.NEGATIVE_INFINITY;

    public LatencyMeter(TimeGrid grid, double warmup) {
        this.grid = grid;
        this.warmup = warmup;
        sums = new double[grid.bins()];
        counts = new double[grid.bins()];
    }

    public void add(double born, double latency) {
        if (born >= binEnd || born < binStart) {
            bin = grid.binOf(born);
            binStart = grid.edge(bin);
            binEnd = grid.edge(bin + 1);
        }
        sums[bin] += latency;
        counts[bin]++;
        if (latency > longest && born >= warmup) {
            longest = latency;
        }
    }

    public HopRecord.Latency toRecord() {
        int first = grid.binsBefore(warmup);
        double delivered = Arrays.stream(counts, first, counts.length).sum();
        return new HopRecord.Latency(
                MathArrays.ebeDivide(sums, counts),
                Arrays.stream(sums, first, sums.length).sum() / delivered,
                delivered > 0 ? longest : Double.NaN);
    }
}
