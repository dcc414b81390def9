package org.twinq.traffic.internal.trace;

import java.util.function.Supplier;
import org.twinq.core.Dimension;
import org.twinq.traffic.internal.trace.reader.Remarks;

/** The longest step between the times of a file, which shows a clock that was set while it was written. */
final class TimeJump {
    private static final double YEAR = 365.25 * 86_400;
    private static final double HOUR = 3600;

    private long steps;
    private long longest;
    private String place = "";

    void see(long nanos, Supplier<String> where) {
        steps++;
        if (nanos > longest) {
            longest = nanos;
            place = where.get();
        }
    }

    /** Names a step of over an hour that is most of the file's time, and far longer than the others are on average. */
    void warn(double duration, Remarks remarks) {
        double seconds = longest / 1e9;
        double others = steps < 2 ? 0 : (duration - seconds) / (steps - 1);
        if (seconds > (steps < 2 ? YEAR : HOUR)
                && seconds > 100 * others
                && (seconds > duration / 2 || seconds > YEAR / 2)) {
            remarks.warn("the time jumps by "
                    + (seconds < 2 * YEAR ? Dimension.TIME.format(seconds, 3) : (long) (seconds / YEAR) + " years")
                    + " at " + place
                    + ", and the mean rate counts that as silence; if a clock was set there, cut the file in two");
        }
    }
}
