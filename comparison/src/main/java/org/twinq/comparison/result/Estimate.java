package org.twinq.comparison.result;

import java.util.Arrays;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * One metric over the replications of one point. Its statistics leave out the runs in which it is undefined, and are
 * NaN if it is so in all.
 *
 * @param values by replication, NaN where undefined
 */
public record Estimate(double[] values) {
    /** The values that are defined. */
    public double[] defined() {
        return Arrays.stream(values).filter(Double::isFinite).toArray();
    }

    /** Their mean, which for a single run is its value. */
    public double mean() {
        return StatUtils.mean(defined());
    }

    /** Their median. */
    public double median() {
        return StatUtils.percentile(defined(), 50);
    }

    /** The least of them. */
    public double min() {
        return StatUtils.min(defined());
    }

    /** The greatest of them. */
    public double max() {
        return StatUtils.max(defined());
    }

    /** Half the width of Student's 95% confidence interval of the mean; NaN for fewer than two values. */
    public double margin() {
        return spread(0.975) / Math.sqrt(defined().length);
    }

    /** The standard deviation times the given quantile of Student's t. */
    public double spread(double quantile) {
        double[] defined = defined();
        return defined.length < 2
                ? Double.NaN
                : new TDistribution(null, defined.length - 1.0).inverseCumulativeProbability(quantile)
                        * Math.sqrt(StatUtils.variance(defined));
    }

    /** The mean and its margin for a reader, with a count if some runs are left out. */
    public String format(Measure measure) {
        int defined = defined().length;
        return measure.format(mean(), margin())
                + (defined > 0 && defined < values.length ? " (" + defined + " of " + values.length + ")" : "");
    }
}
