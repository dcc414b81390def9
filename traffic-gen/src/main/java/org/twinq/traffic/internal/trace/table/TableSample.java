package org.twinq.traffic.internal.trace.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinq.config.BadInputException;
import org.twinq.core.Dimension;
import org.twinq.core.internal.text.Spelling;

/**
 * The top of a table, cut into cells.
 *
 * @param heading null where the table has none
 * @param rows the rows that look like data
 * @param firstLine of the table's body
 */
public record TableSample(
        Path file, Separator separator, @Nullable Row heading, List<Row> rows, long firstLine) {
    private static final int SIZE = 500;

    /** Tries each separator, and keeps the one under which most rows look like data. */
    static TableSample of(Path file) throws IOException {
        TableSample best = cut(file, Separator.TAB);
        for (Separator separator : EnumSet.complementOf(EnumSet.of(Separator.TAB))) {
            TableSample sample = cut(file, separator);
            // A wrong separator may find numbers in a title too, so it has to win clearly.
            if (sample.rows.size() > 2 * best.rows.size() || (best.rows.isEmpty() && best.heading == null)) {
                best = sample;
            }
        }
        if (best.rows.isEmpty() && best.heading == null) {
            throw new BadInputException(
                    file
                            + ": not a pcap or pcapng capture, and no row near the top has a time and a number; a table needs rows such as 0.25,1500");
        }
        return best;
    }

    private static TableSample cut(Path file, Separator separator) throws IOException {
        List<Row> above = new ArrayList<>();
        List<Row> data = new ArrayList<>();
        try (Separator.Rows rows = separator.open(file)) {
            for (Row row = nextIfAny(rows); row != null && row.line() <= SIZE; row = nextIfAny(rows)) {
                if (row.looksLikeData() && !row.isTotal() && !Columns.namesTime(row)) {
                    data.add(row);
                } else if (data.isEmpty() && row.width() >= 2) {
                    above.add(row);
                }
            }
        }
        // A line such as "Date,2025-01-10" above the table names a time too, and one such as "Exported,today" names
        // nothing.
        List<Row> words = above.stream()
                .filter(row -> row.cells().stream().noneMatch(DateTimes::isOne)
                        && Amount.of(row.cell(0)).isEmpty())
                .toList();
        Optional<Row> heading = words.stream()
                .filter(Columns::namesTime)
                .reduce((earlier, later) -> later.cell(0).equalsIgnoreCase("seconds") ? earlier : later)
                .or(() -> words.stream()
                        .filter(row -> !data.isEmpty()
                                && !row.isComment()
                                && row.width() >= data.get(0).width())
                        .reduce((earlier, later) -> later));
        // Without a heading the body starts at the first row that opens with a number, even a damaged one.
        long body = Stream.concat(
                        above.stream().filter(row -> Amount.of(row.cell(0)).isPresent()), data.stream())
                .mapToLong(Row::line)
                .min()
                .orElse(1);
        Optional<Row> units = heading.flatMap(row -> above.stream()
                .filter(below -> below.line() == row.line() + 1
                        && below.cells().stream().noneMatch(cell -> cell.matches(".*\\d.*")))
                .findFirst());
        return new TableSample(
                file,
                separator,
                heading.map(row -> units.map(below -> withUnits(row, below)).orElse(row))
                        .orElse(null),
                data,
                units.or(() -> heading).map(row -> row.line() + 1).orElse(body));
    }

    /** A heading with the units from the row below it. */
    private static Row withUnits(Row heading, Row units) {
        return new Row(
                heading.line(),
                IntStream.range(0, heading.cells().size())
                        .mapToObj(column -> {
                            String unit = units.cell(column).replaceAll("[\\[\\]()]", "");
                            return heading.cell(column)
                                    + (Dimension.TIME.unit(unit).isPresent()
                                                    || ValueUnit.of(unit).isPresent()
                                            ? " (" + unit + ")"
                                            : "");
                        })
                        .toList());
    }

    /** A quoting fault may be the wrong separator's doing. If it is real, the full read reports it. */
    private static @Nullable Row nextIfAny(Separator.Rows rows) {
        try {
            return rows.next();
        } catch (IOException e) {
            return null;
        }
    }

    String name(int column) {
        return heading == null ? "" : heading.cell(column).replaceFirst("^#\\h*", "");
    }

    /** How a message calls a column. */
    String label(int column) {
        return "column " + (column + 1) + (name(column).isEmpty() ? "" : " " + Spelling.quote(name(column)));
    }

    int width() {
        return Stream.concat(Stream.ofNullable(heading), rows.stream())
                .mapToInt(Row::width)
                .max()
                .orElse(0);
    }

    Stream<String> cells(int column) {
        return rows.stream().map(row -> row.cell(column)).filter(cell -> !Amount.isMissing(cell));
    }

    /** Whether most of the column's cells pass the test. */
    boolean holds(int column, Predicate<String> test) {
        return rows.isEmpty()
                || 2 * cells(column).filter(test).count() > cells(column).count();
    }

    public BadInputException error(String reason) {
        return new BadInputException(file + ": " + reason);
    }
}
