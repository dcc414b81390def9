package org.twinq.fluid;

import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.twinq.core.internal.check.Preconditions;
import org.twinq.core.internal.series.Sorted;

/**
 * The delays that a model expects for one class in one bin, in seconds, where it knows more of them than its backlog at
 * the bin's ends can tell. They run from arrival to the departure of the last bit. It is immutable.
 */
public final class BinDelay {
    /** Each slice holds the same part of the tail that is left, down to the last 0.01%. */
    private static final double[] EDGES = DoubleStream.concat(
                    IntStream.rangeClosed(0, 36).mapToDouble(slice -> -Math.expm1(-slice / 4.0)), DoubleStream.of(1))
            .toArray();

    private final double mean;
    private final double low;
    private final double high;
    private final double[] slices;

    private BinDelay(double mean, double low, double high, double[] slices) {
        this.mean = Preconditions.notNegative(mean, "a mean delay");
        this.low = low;
        this.high = high;
        this.slices = Preconditions.notNegative(slices, "the quantiles of a delay");
    }

    /**
     * Delays of this mean and distribution, with no band.
     *
     * @param quantiles gives the delay that each of the given shares of the packets stays within; the shares ascend
     * @throws IllegalArgumentException unless there is one for each share, and all are finite and zero or more
     */
    public static BinDelay of(double mean, UnaryOperator<double[]> quantiles) {
        double[] slices = quantiles
                .apply(IntStream.range(0, slices())
                        .mapToDouble(BinDelay::middle)
                        .toArray())
                .clone();
        Preconditions.require(slices.length == slices(), "each share needs one quantile");
        return new BinDelay(mean, Double.NaN, Double.NaN, slices);
    }

    /** These delays, with a band in which the bin's mean delay is expected nine times in ten. */
    public BinDelay withBand(double from, double to) {
        Preconditions.require(from >= 0 && from <= to, "a band runs from zero or more upward");
        return new BinDelay(mean, from, to, slices);
    }

    /** The delays that lie so far, from 0 to 1, along the way from these to the others. */
    public BinDelay toward(BinDelay other, double part) {
        double[] between = new double[slices.length];
        for (int slice = 0; slice < between.length; slice++) {
            between[slice] = (1 - part) * slices[slice] + part * other.slices[slice];
        }
        return new BinDelay(
                (1 - part) * mean + part * other.mean,
                (1 - part) * low + part * other.low,
                (1 - part) * high + part * other.high,
                between);
    }

    /** The expected mean. */
    public double mean() {
        return mean;
    }

    /** The lower end of the 90% band for the bin's mean delay, or NaN if there is no band. */
    public double low() {
        return low;
    }

    /** Its upper end, or NaN. */
    public double high() {
        return high;
    }

    /**
     * The delay that about this share of the packets stays within, such as 0.99.
     *
     * @throws IllegalArgumentException unless the share is from 0 to 1
     */
    public double quantile(double share) {
        Preconditions.require(share >= 0 && share <= 1, "a share is from 0 to 1, such as 0.99");
        return slices[Math.max(0, Sorted.firstAtLeast(EDGES, 0, EDGES.length, share) - 1)];
    }

    /** The shares, from 0 to 1, between which {@link #quantile} is constant. */
    public static double[] shares() {
        return EDGES.clone();
    }

    private static int slices() {
        return EDGES.length - 1;
    }

    private static double middle(int slice) {
        return (EDGES[slice] + EDGES[slice + 1]) / 2;
    }
}
