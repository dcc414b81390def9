package org.twinq.des.internal.meter;

import org.twinq.core.TimeGrid;
import org.twinq.core.internal.delay.DelayHistogram;
import org.twinq.core.internal.delay.DelayTally;

/** Takes delays one by one, by the time at which each began. Those times need be only roughly in order. */
final class DelayMeter {
    private final TimeGrid grid;
    private final DelayTally tally;
    private DelayHistogram histogram;
    private int bin;
    private double binStart;
    private double binEnd;

    DelayMeter(Measuring measuring) {
        grid = measuring.grid();
        tally = measuring.newTally();
        histogram = tally.histogram(0);
    }

    void add(double start, double delay) {
        if (start >= binEnd || start < binStart) {
            bin = grid.binOf(start);
            binStart = grid.edge(bin);
            binEnd = bin < grid.bins() ? grid.edge(bin + 1) : Double.POSITIVE_INFINITY;
            histogram = tally.histogram(bin);
        }
        tally.addToBin(bin, delay, 1);
        histogram.add(delay, 1);
    }

    DelayTally tally() {
        return tally;
    }
}
