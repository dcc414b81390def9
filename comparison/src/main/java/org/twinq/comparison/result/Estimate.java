package org.twinq.comparison.result;

import java.util.Arrays;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * One metric over the replications of one point.
 *
 * @param values by replication, NaN where undefined. The statistics are over the others.
 */
public record Estimate(double[] values) {
    public double[] defined() {
        return Arrays.stream(values).filter(Double::isFinite).toArray();
    }

    public double mean() {
        return StatUtils.mean(defined());
    }

    public double median() {
        return StatUtils.percentile(defined(), 50);
    }

    public double min() {
        return StatUtils.min(defined());
    }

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

    public String format(Measure measure) {
        int defined = defined().length;
        return measure.format(mean(), margin())
                + (defined > 0 && defined < values.length ? " (" + defined + " of " + values.length + ")" : "");
    }
}
