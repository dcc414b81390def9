package org.twinq.comparison.internal.report;

import org.twinq.comparison.internal.result.Table;
import org.twinq.core.internal.series.Sorted;

/** A stretch of a run's time, in seconds. It holds every bin that overlaps it. */
public record Window(double from, double to) {
    public static final Window WHOLE = new Window(0, Double.POSITIVE_INFINITY);

    public boolean isWhole() {
        return equals(WHOLE);
    }

    /** @param table of a whole run, which does not end before the window starts */
    Table cut(Table table) {
        return !table.isOverTime()
                ? table
                : table.withGroups(group -> {
                    double[] ends = group.x();
                    return group.rows(
                            Sorted.firstAtLeast(ends, 0, ends.length, Math.nextUp(from)),
                            Math.min(ends.length, Sorted.firstAtLeast(ends, 0, ends.length, to) + 1));
                });
    }
}
