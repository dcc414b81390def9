package org.twinq.traffic.internal.trace.table;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinq.core.internal.text.Spelling;

/**
 * Which columns of a table matter, counted from 0.
 *
 * @param date a column of dates that goes with a column of times of day, if there is one
 * @param values the column of sizes or rates, or all that could be it
 */
record Columns(int time, OptionalInt date, List<Integer> values) {
    private static final Pattern TIME = Pattern.compile(
            "(frame |arrival |abs(olute)? |rel(ative)? |epoch |unix |utc )?(time ?(stamp)?|date ?time|date|ts|t|zeit|epoch|seconds)( (epoch|relative|utc|local))?( ([nuµm]?s|secs?|\\w*seconds))?");
    private static final Pattern GAP = Pattern.compile(".*\\b(delta|gap|iat|inter ?arrival)\\b.*");
    private static final Pattern WIRE_LENGTH =
            Pattern.compile("(frame |packet |pkt |wire )?(len|length)( in)?( (b|bytes|bits))?");
    private static final Pattern SIZE = Pattern.compile("(frame |packet |pkt )?size( in)?( (k?b|bytes|bits))?");
    private static final Pattern BYTES = Pattern.compile("bytes|bits");
    private static final Pattern NOT_ON_THE_WIRE =
            Pattern.compile(".*\\bcap(tured?)? ?len(gth)?\\b.*|(tcp|udp|ip|data) len(gth)?");
    private static final Pattern COUNTER = Pattern.compile("no|index|id|row|(frame )?number|unnamed 0|");

    static Columns of(TableSample table, TraceOptions options) {
        int time = options.timeColumn() == null ? findTime(table) : named(table, options.timeColumn(), "time_column");
        IntPredicate clock = column -> !table.rows().isEmpty() && table.holds(column, DateTimes::isClockAlone);
        IntPredicate day = column -> !table.rows().isEmpty() && table.holds(column, DateTimes::isDateAlone);
        int timeOfDay = day.test(time) ? all(table).filter(clock).findFirst().orElse(time) : time;
        OptionalInt date = clock.test(timeOfDay) ? all(table).filter(day).findFirst() : OptionalInt.empty();
        return new Columns(
                timeOfDay,
                date,
                options.column() == null
                        ? findValues(table, timeOfDay)
                        : List.of(named(table, options.column(), "column")));
    }

    static boolean namesTime(Row row) {
        return row.cells().stream().anyMatch(cell -> TIME.matcher(words(cell)).matches());
    }

    /** Whether a heading says that its rows are packets. */
    static boolean namesPackets(String heading) {
        return WIRE_LENGTH.matcher(words(heading)).matches()
                || SIZE.matcher(words(heading)).matches();
    }

    static boolean namesPartOfPacket(String heading) {
        return NOT_ON_THE_WIRE.matcher(words(heading)).matches();
    }

    /** A heading in lower case, with single blanks for its punctuation. */
    static String words(String heading) {
        return heading.replaceAll("(?<=\\p{Ll})(?=\\p{Lu}\\p{Ll})|[^\\p{L}\\d]+", " ")
                .strip()
                .toLowerCase(Locale.ROOT);
    }

    int value() {
        return values.get(0);
    }

    String timeCell(Row row) {
        return date.isPresent() ? (row.cell(date.getAsInt()) + " " + row.cell(time)).strip() : row.cell(time);
    }

    private static int findTime(TableSample table) {
        OptionalInt time = matching(table, TIME).findFirst();
        if (time.isEmpty()) {
            time = all(table)
                    .filter(column -> table.holds(column, DateTimes::isOne))
                    .findFirst();
        }
        if (time.isEmpty()
                && table.width() == 2
                && !GAP.matcher(words(table.name(0))).matches()
                && !namesPackets(table.name(0))
                && (table.name(0).isEmpty()
                        || !COUNTER.matcher(words(table.name(0))).matches())) {
            return 0;
        }
        return time.orElseThrow(() -> table.error(
                "cannot tell which column holds the times (gaps between packets will not do); set time_column to one of "
                        + labels(table, all(table).boxed().toList())));
    }

    private static List<Integer> findValues(TableSample table, int time) {
        List<Integer> numeric = all(table)
                .filter(column -> column != time
                        && table.holds(column, cell -> Amount.of(cell).isPresent()))
                .boxed()
                .toList();
        return Stream.concat(
                        Stream.of(WIRE_LENGTH, SIZE, BYTES)
                                .map(pattern -> matching(table, pattern)
                                        .boxed()
                                        .filter(numeric::contains)
                                        .toList()),
                        Stream.of(
                                numeric.stream()
                                        .filter(column -> !COUNTER.matcher(words(table.name(column)))
                                                        .matches()
                                                && !TIME.matcher(words(table.name(column)))
                                                        .matches())
                                        .toList(),
                                numeric))
                .filter(columns -> !columns.isEmpty())
                .findFirst()
                .orElseThrow(() -> table.error("no column of sizes or rates beside the times in " + table.label(time)));
    }

    private static int named(TableSample table, String name, String option) {
        List<Integer> exact = all(table)
                .filter(column -> table.name(column).equalsIgnoreCase(name)
                        || Integer.toString(column + 1).equals(name))
                .boxed()
                .toList();
        List<Integer> found = exact.isEmpty()
                ? all(table)
                        .filter(column -> table.name(column).contains(name))
                        .boxed()
                        .toList()
                : exact;
        if (found.size() != 1) {
            throw table.error(option + " " + Spelling.quote(name) + " matches " + Spelling.count(found.size(), "column")
                    + "; give the heading or number of one of "
                    + labels(table, all(table).boxed().toList()));
        }
        return found.get(0);
    }

    static String labels(TableSample table, List<Integer> columns) {
        return columns.stream().limit(20).map(table::label).collect(Collectors.joining(", "));
    }

    private static IntStream matching(TableSample table, Pattern pattern) {
        return all(table)
                .filter(column -> pattern.matcher(words(table.name(column))).matches());
    }

    private static IntStream all(TableSample table) {
        return IntStream.range(0, table.width());
    }
}
