package org.twinq.comparison.internal.plot;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.twinq.comparison.result.Measure;

/**
 * An axis. Its unit is picked to suit the values.
 *
 * @param categories labels for the positions 0, 1, 2 and so on; empty for numbers
 */
public record Axis(String label, Measure measure, boolean log, List<String> categories) {
    public static final Axis TIME = of("Time", Measure.TIME);

    public static Axis of(String label, Measure measure) {
        return new Axis(label, measure, false, List.of());
    }

    public Axis logarithmic() {
        return new Axis(label, measure, true, categories);
    }

    /** Such as "queue_bits". */
    String column() {
        return label.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]+", "_").replaceAll("^_|_$", "")
                + Map.of(Measure.TIME, "_s", Measure.SIZE, "_bits", Measure.RATE, "_bps")
                        .getOrDefault(measure, "");
    }
}
