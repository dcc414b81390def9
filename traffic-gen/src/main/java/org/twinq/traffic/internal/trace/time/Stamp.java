package org.twinq.traffic.internal.trace.time;

import java.time.MonthDay;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * A date or a time of day as it was written, with the parts that it has.
 *
 * @param year {@link #ABSENT} where it is not written; likewise the month, which comes with its day
 * @param nanoOfDay within the hour, if the hours are not written
 * @param zone its name, or nothing
 */
public record Stamp(
        int year,
        int month,
        int day,
        Clock clock,
        long nanoOfDay,
        @Nullable ZoneOffset offset,
        String zone) {
    static final int ABSENT = -1;

    /** How much of the time of day is written. */
    public enum Clock {
        NONE,
        MINUTES,
        HOURS
    }

    /** @throws DateTimeException if there is no such date */
    public Stamp {
        if (month != ABSENT) {
            MonthDay.of(month, day);
        }
    }

    public boolean hasDate() {
        return month != ABSENT;
    }

    public boolean hasClock() {
        return clock != Clock.NONE;
    }
}
