package org.twinq.traffic.internal.trace.table;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinq.traffic.internal.trace.reader.Question;
import org.twinq.traffic.internal.trace.time.DateOrder;
import org.twinq.traffic.internal.trace.time.DateTimes;

/**
 * Finds whether a table's dates, such as 03/04/2025, have the day or the month first.
 *
 * @param first how a message calls the column's first cell
 */
record DateOrders(TableSample table, TimeColumn column, Supplier<String> first) {
    private static final int MOST_DATES = 10_000;

    /** Whether any date leaves its order open. */
    boolean isOpen() {
        return table.cells(column::cell)
                .anyMatch(cell -> DateTimes.unorderedDate(cell).isPresent());
    }

    /** The one order in which every date of the file exists, and no day follows the one before by a whole year. */
    DateOrder find() throws IOException {
        List<List<Integer>> dates = isOpen() ? unorderedDates() : List.of();
        List<DateOrder> possible = Stream.of(DateOrder.DAY_FIRST, DateOrder.MONTH_FIRST)
                .filter(order -> dates.stream().allMatch(date -> date.get(order == DateOrder.DAY_FIRST ? 1 : 0) <= 12))
                .toList();
        boolean onlyLastChanges = IntStream.range(1, dates.size())
                .anyMatch(i -> dates.get(i).get(2) <= 31
                        && dates.get(i).subList(0, 2).equals(dates.get(i - 1).subList(0, 2)));
        boolean lastIsADay = onlyLastChanges
                || IntStream.range(1, dates.size())
                        .anyMatch(i -> dates.get(i).get(2) <= 31
                                && Math.abs(dates.get(i).get(2)
                                                - dates.get(i - 1).get(2))
                                        > 1);
        if (lastIsADay) {
            throw table.ask(Question.of(
                    first.get() + " may start with the year; set date_order to year-first, day-first or month-first",
                    "date_order=year-first"));
        }
        if (possible.size() == 2 && dates.size() > 1) {
            throw table.ask(Question.of(
                    first.get()
                            + " may have the day or the month first, and no date in the file tells; set date_order to day-first or month-first",
                    "date_order=day-first"));
        }
        // Within one day the order changes no difference of times.
        return possible.isEmpty() ? DateOrder.DAY_FIRST : possible.get(0);
    }

    private List<List<Integer>> unorderedDates() throws IOException {
        Set<List<Integer>> dates = new LinkedHashSet<>();
        try (RowSource.Rows rows = table.source().open()) {
            for (Row row = rows.next(); row != null && dates.size() < MOST_DATES; row = rows.next()) {
                if (table.isInBody(row)) {
                    DateTimes.unorderedDate(column.cell(row)).ifPresent(dates::add);
                }
            }
        }
        return List.copyOf(dates);
    }
}
