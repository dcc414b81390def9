package org.twinq.comparison.internal.result;

import org.twinq.comparison.result.Metric;
import org.twinq.comparison.result.Scope;

/**
 * One number of one run.
 *
 * @param subject a model's name, {@link #PACKET} or {@link #SCOPE}
 * @param value NaN where it is undefined
 */
public record Measurement(Scope scope, String subject, Metric metric, double value) {
    /** The subject of what the packet engine measured. */
    public static final String PACKET = "packet";
    /** The subject of what belongs to the scope itself, such as its load. */
    public static final String SCOPE = "";

    public Measurement {
        value = Double.isFinite(value) ? value : Double.NaN;
    }

    public boolean ofModel() {
        return !subject.equals(PACKET) && !subject.equals(SCOPE);
    }
}
