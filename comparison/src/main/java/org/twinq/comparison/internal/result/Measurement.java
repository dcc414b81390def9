package org.twinq.comparison.internal.result;

import org.twinq.comparison.result.Metric;
import org.twinq.comparison.result.Scope;
import org.twinq.comparison.result.Subject;

/**
 * One number of one run.
 *
 * @param value NaN where it is undefined
 */
public record Measurement(Scope scope, Subject subject, Metric metric, double value) {
    public Measurement {
        value = Double.isFinite(value) ? value : Double.NaN;
    }
}
