package org.twinq.comparison.internal.advice;

import org.twinq.comparison.result.Estimate;

/**
 * The part of the budget that a model leaves unused; below zero where it is over.
 *
 * @param samples one for each replication, or for each half of a trace
 */
public record Margin(Estimate samples) {
    public double mean() {
        return samples.mean();
    }

    /** The lower end of the 95% confidence interval of the mean. */
    public double low() {
        return mean() - samples.margin();
    }

    /** Its upper end. No error is below zero, so no margin is above 1. */
    public double high() {
        return Math.min(1, mean() + samples.margin());
    }

    /** The lower end of the 95% prediction interval of one more run. */
    public double lowOfOneRun() {
        return mean() - samples.spread(0.975) * Math.sqrt(1 + 1.0 / samples.defined().length);
    }
}
