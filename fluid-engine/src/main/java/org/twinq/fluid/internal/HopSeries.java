package org.twinq.fluid.internal;

/**
 * One route's fluid at one link, bin by bin.
 *
 * @param queue at the bin's end
 * @param lost in bits
 */
public record HopSeries(double[] inflow, double[] queue, double[] outflow, double[] lost) {}
