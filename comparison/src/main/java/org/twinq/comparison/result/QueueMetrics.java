package org.twinq.comparison.result;

import java.util.List;
import java.util.stream.Stream;

/** What the queue bench measures. */
public final class QueueMetrics {
    public static final Metric ERROR_RELATIVE_TO_MAX =
            Metric.error("error_relative_to_max", "Error relative to the maximum", Measure.FRACTION);
    public static final Metric MAX_OCCUPANCY_ERROR =
            Metric.error("max_occupancy_error", "Maximum occupancy error", Measure.FRACTION);
    public static final Metric MEAN_RELATIVE_OUTFLOW_ERROR =
            Metric.error("mean_relative_outflow_error", "Mean outflow error", Measure.FRACTION);
    public static final Metric GLOBAL_RELATIVE_ERROR =
            Metric.error("global_relative_error", "Global outflow error", Measure.FRACTION);
    public static final Metric MAX_DELAY_GAP = Metric.error("max_delay_gap_s", "Largest delay gap", Measure.TIME);
    public static final Metric LOSS_GAP = Metric.error("loss_gap", "Loss gap", Measure.FRACTION);
    public static final Metric LATENCY_ERROR = Metric.error("latency_error", "Latency error", Measure.FRACTION);

    public static final Metric MAX_QUEUE = Metric.value("max_queue_bits", "Largest queue", Measure.SIZE);
    public static final Metric LOSS = Metric.value("loss_fraction", "Loss", Measure.FRACTION);
    public static final Metric LOST_BITS = Metric.value("lost_bits", "Lost data", Measure.SIZE);
    public static final Metric PACKETS = Metric.value("packets", "Packets", Measure.COUNT);
    public static final Metric BITS = Metric.value("bits", "Data", Measure.SIZE);
    public static final Metric DROPPED_PACKETS = Metric.value("dropped_packets", "Dropped packets", Measure.COUNT);
    public static final Metric DROPPED_BITS = Metric.value("dropped_bits", "Dropped data", Measure.SIZE);
    public static final Metric MEAN_DELAY = Metric.value("mean_delay_s", "Mean delay", Measure.TIME);
    public static final Metric MAX_DELAY = Metric.value("max_delay_s", "Largest delay", Measure.TIME);
    public static final Metric ZERO_OUTFLOW_BINS =
            Metric.value("zero_outflow_bins", "Bins without outflow", Measure.COUNT);
    public static final Metric MEAN_LATENCY = Metric.value("mean_latency_s", "Mean latency", Measure.TIME);
    public static final Metric MAX_LATENCY = Metric.value("max_latency_s", "Largest latency", Measure.TIME);

    public static final Metric INFLOW_SD =
            Metric.value("inflow_sd_bps", "Standard deviation of the inflow", Measure.RATE);
    public static final Metric MAX_OUTFLOW = Metric.value("max_outflow_bps", "Largest outflow", Measure.RATE);

    /** The four of the thesis's section 5.2, and the delay gap of its section 3.3.3. */
    public static final List<Metric> ERRORS = List.of(
            ERROR_RELATIVE_TO_MAX,
            MAX_OCCUPANCY_ERROR,
            MEAN_RELATIVE_OUTFLOW_ERROR,
            GLOBAL_RELATIVE_ERROR,
            MAX_DELAY_GAP);

    public static final List<Metric> COLUMNS = Stream.concat(
                    ERRORS.stream(), Stream.of(MAX_QUEUE, LOSS, LATENCY_ERROR, MEAN_LATENCY, MAX_LATENCY))
            .toList();
    public static final List<Metric> ALL = Stream.concat(
                    COLUMNS.stream(),
                    Stream.of(
                            MAX_OUTFLOW,
                            LOSS_GAP,
                            LOST_BITS,
                            PACKETS,
                            BITS,
                            DROPPED_PACKETS,
                            DROPPED_BITS,
                            MEAN_DELAY,
                            MAX_DELAY,
                            ZERO_OUTFLOW_BINS))
            .toList();

    private QueueMetrics() {}

    /** A value that a model worked out for itself. */
    public static Metric derived(String key) {
        return Metric.value(key, key, Measure.NUMBER);
    }
}
