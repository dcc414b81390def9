package org.twinq.fluid.internal.network;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.util.MathArrays;
import org.twinq.fluid.BinDelay;

/**
 * One route's fluid at one link, bin by bin.
 *
 * @param queue at the bin's end
 * @param lost in bits
 * @param initialQueue at the start of the first bin
 * @param delays by bin, where the model gives its own
 */
public record HopSeries(
        double[] inflow,
        double[] queue,
        double[] outflow,
        double[] lost,
        double initialQueue,
        Map<Integer, BinDelay> delays) {
    /** A buffer that admits less than this fraction admits nothing. */
    private static final double ROUNDING = 1e-9;

    int bins() {
        return queue.length;
    }

    /** These bins, followed by later ones. */
    public HopSeries then(HopSeries later) {
        if (later.bins() == 0) {
            return this;
        }
        Map<Integer, BinDelay> both = new HashMap<>(delays);
        later.delays.forEach((bin, delay) -> both.put(bins() + bin, delay));
        return new HopSeries(
                MathArrays.concatenate(inflow, later.inflow),
                MathArrays.concatenate(queue, later.queue),
                MathArrays.concatenate(outflow, later.outflow),
                MathArrays.concatenate(lost, later.lost),
                initialQueue,
                both);
    }

    /** The fraction of a bin's inflow that the buffer takes; 1 beyond the last bin. */
    double admitted(int bin, double dt) {
        double fraction = bin < bins() && lost[bin] > 0 ? 1 - lost[bin] / (inflow[bin] * dt) : 1;
        return fraction > ROUNDING ? fraction : 0;
    }
}
