package org.twinq.comparison.result;

/**
 * Something that a run measures.
 *
 * @param key its name in the files and in {@code expect}
 * @param error whether it says how far a model is from the packets
 */
public record Metric(String key, String label, Measure measure, boolean error) {
    /** The load on a scope. The busiest scope is the one that figures and headlines show. */
    public static final Metric INTENSITY = value("intensity", "Load", Measure.FRACTION);

    public static Metric value(String key, String label, Measure measure) {
        return new Metric(key, label, measure, false);
    }

    public static Metric error(String key, String label, Measure measure) {
        return new Metric(key, label, measure, true);
    }
}
