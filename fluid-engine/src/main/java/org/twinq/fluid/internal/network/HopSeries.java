package org.twinq.fluid.internal.network;

import org.apache.commons.math3.util.MathArrays;

/**
 * One route's fluid at one link, bin by bin.
 *
 * @param queue at the bin's end
 * @param lost in bits
 * @param initialQueue at the start of the first bin
 */
public record HopSeries(double[] inflow, double[] queue, double[] outflow, double[] lost, double initialQueue) {
    int bins() {
        return queue.length;
    }

    /** These bins, followed by later ones. */
    public HopSeries then(HopSeries later) {
        return later.bins() == 0
                ? this
                : new HopSeries(
                        MathArrays.concatenate(inflow, later.inflow),
                        MathArrays.concatenate(queue, later.queue),
                        MathArrays.concatenate(outflow, later.outflow),
                        MathArrays.concatenate(lost, later.lost),
                        initialQueue);
    }
}
