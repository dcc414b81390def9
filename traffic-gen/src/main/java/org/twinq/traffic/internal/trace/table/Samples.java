package org.twinq.traffic.internal.trace.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.twinq.core.Dimension;
import org.twinq.core.internal.text.Spelling;
import org.twinq.traffic.internal.trace.reader.Remarks;

/** Puts the samples of a rate series in order of time, one to each time, and says what that took. */
public final class Samples {
    static final int MAX_SAMPLES = 5_000_000;

    public record Sample(long nanos, double value, long line) {
        Sample at(long time) {
            return new Sample(time, value, line);
        }

        public String place() {
            return "line " + line;
        }
    }

    private static final long HOUR = TimeUnit.HOURS.toNanos(1);
    private static final int REORDER_STEPS = 5;

    private final TableLayout layout;
    private final Remarks remarks;
    private final List<Sample> rows = new ArrayList<>();
    private final long step;

    public Samples(TableLayout layout, Remarks remarks) throws IOException {
        this.layout = layout;
        this.remarks = remarks;
        try (TableReader reader = new TableReader(layout, remarks)) {
            while (reader.next()) {
                if (rows.size() == MAX_SAMPLES) {
                    throw layout.table().error("over the limit of " + Spelling.count(MAX_SAMPLES, "sample"));
                }
                rows.add(new Sample(reader.nanos(), reader.bits(), reader.line()));
            }
        }
        long[] steps = IntStream.range(1, rows.size())
                .mapToLong(i -> Math.abs(rows.get(i).nanos() - rows.get(i - 1).nanos()))
                .filter(each -> each > 0)
                .sorted()
                .toArray();
        if (steps.length == 0) {
            throw layout.table().error("a rate series needs samples at two different times at least");
        }
        step = steps[(steps.length - 1) / 2];
    }

    /** The number of rows that held a sample. */
    public int rows() {
        return rows.size();
    }

    /** The median time between samples. */
    public long step() {
        return step;
    }

    public List<Sample> inOrder() {
        if (rows.get(0).nanos() > rows.get(rows.size() - 1).nanos()
                && IntStream.range(1, rows.size())
                        .allMatch(i -> rows.get(i).nanos() <= rows.get(i - 1).nanos())) {
            remarks.explain("newest row first");
            Collections.reverse(rows);
        }
        return withoutRepeats(sorted());
    }

    private List<Sample> sorted() {
        boolean wallClock = layout.times().unit() == null && layout.times().zone() == null;
        List<Sample> sorted = new ArrayList<>();
        long shift = 0;
        long latest = rows.get(0).nanos();
        for (Sample row : rows) {
            long back = latest - (row.nanos() + shift);
            if (wallClock && back > step && Math.abs(back - (HOUR - step)) <= step / 2) {
                remarks.count("steps back of an hour, read as the end of daylight-saving time", row.place());
                shift += HOUR;
            } else if (back > REORDER_STEPS * step) {
                throw layout.table()
                        .error(row.place() + " goes back in time by " + Dimension.TIME.format(back / 1e9)
                                + ", beyond the window of " + REORDER_STEPS
                                + " samples; sort the file, or set time_zone if the clocks changed");
            } else if (back > 0) {
                remarks.count("samples out of order, sorted within " + REORDER_STEPS + " samples", row.place());
            }
            sorted.add(row.at(row.nanos() + shift));
            latest = Math.max(latest, row.nanos() + shift);
        }
        sorted.sort(Comparator.comparingLong(Sample::nanos));
        return sorted;
    }

    private List<Sample> withoutRepeats(List<Sample> sorted) {
        List<Sample> single = new ArrayList<>();
        for (int from = 0, to = 0; from < sorted.size(); from = to) {
            Sample first = sorted.get(from);
            while (to < sorted.size() && sorted.get(to).nanos() == first.nanos()) {
                to++;
            }
            List<Sample> same = sorted.subList(from, to);
            long before = single.isEmpty()
                    ? first.nanos()
                    : single.get(single.size() - 1).nanos();
            if (same.size() == 1) {
                single.add(first);
            } else if ((first.nanos() - before + step / 10) / step == same.size()) {
                // Exporters stamp the whole hour that daylight-saving time skips with the time at which it ends.
                remarks.count("groups of samples at one time, spread over the gap that they fill", first.place());
                for (int i = 0; i < same.size(); i++) {
                    single.add(same.get(i).at(before + (i + 1) * step));
                }
            } else {
                remarks.count("groups of samples at one time, averaged", first.place());
                single.add(new Sample(
                        first.nanos(),
                        same.stream().mapToDouble(Sample::value).average().orElseThrow(),
                        first.line()));
            }
        }
        return single;
    }
}
