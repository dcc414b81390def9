package org.twinq.comparison.result;

/**
 * Something that a run measures. {@link QueueMetrics} has those of the queue bench.
 *
 * @param key its name in the files and in {@code expect}
 * @param label its name for a reader
 * @param error whether it says how far a model is from the packets
 */
public record Metric(String key, String label, Measure measure, boolean error) {
    /**
     * The load on a scope, which is of {@link Subject#TRAFFIC}. The busiest scope is the one that figures and headlines
     * show.
     */
    public static final Metric INTENSITY = value("intensity", "Load", Measure.FRACTION);

    /** A metric of one subject alone. */
    public static Metric value(String key, String label, Measure measure) {
        return new Metric(key, label, measure, false);
    }

    /** A metric of how far a model is from the packets. */
    public static Metric error(String key, String label, Measure measure) {
        return new Metric(key, label, measure, true);
    }
}
