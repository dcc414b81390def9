package org.twinq.traffic.internal.trace.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.twinq.core.Dimension;
import org.twinq.core.internal.text.Spelling;
import org.twinq.traffic.internal.trace.reader.PacketReader;

/**
 * How a table writes its times.
 *
 * @param unit the seconds in a bare number, or null for dates and times of day
 */
public record TimeFormat(
        @Nullable BigDecimal unit,
        TraceOptions.@Nullable DateOrder order,
        @Nullable ZoneId zone,
        DecimalMark mark) {
    /** A spreadsheet saves a date-time as days from the end of 1899. */
    private static final int DAYS_TO_1990 = 32_874;

    private static final int DAYS_TO_2100 = 73_051;
    private static final int DAY = 86_400;
    private static final BigDecimal NANOS = BigDecimal.valueOf(PacketReader.NANOS_PER_SECOND);

    static TimeFormat of(TableSample table, Columns columns, DecimalMark mark, TraceOptions options)
            throws IOException {
        if (table.rows().isEmpty() || !table.holds(columns.time(), DateTimes::isOne)) {
            return new TimeFormat(
                    options.timeUnit() == null ? findUnit(table, columns.time(), mark) : options.timeUnit(),
                    null,
                    null,
                    mark);
        }
        boolean doubtful = options.dateOrder() == null
                && table.rows().stream()
                        .anyMatch(row ->
                                DateTimes.dayAndMonth(columns.timeCell(row)).isPresent());
        return new TimeFormat(
                null, doubtful ? findOrder(table, columns) : options.dateOrder(), options.timeZone(), mark);
    }

    /** A reader for the column from its top, which gives nothing for a cell that is no time. */
    Function<String, OptionalLong> reader() {
        if (unit == null) {
            return new DateTimes(order, zone)::read;
        }
        return cell -> Amount.of(cell)
                .flatMap(amount -> (amount.unit().isEmpty() ? Optional.of(unit) : Dimension.TIME.unit(amount.unit()))
                        .flatMap(seconds -> mark.read(amount.digits()).map(number -> inSeconds(number, seconds))))
                .map(TimeFormat::nanos)
                .orElse(OptionalLong.empty());
    }

    String describe() {
        return unit != null
                ? "numbers in units of " + Dimension.TIME.format(unit.doubleValue())
                : "date-times" + (order == null ? "" : ", " + Spelling.word(order))
                        + (zone == null ? "" : ", in " + zone);
    }

    /** A spreadsheet keeps milliseconds; what its days show beyond that is rounding. */
    private static BigDecimal inSeconds(BigDecimal number, BigDecimal unit) {
        return unit.intValue() == DAY
                ? number.multiply(unit).setScale(3, RoundingMode.HALF_EVEN)
                : number.multiply(unit);
    }

    private static OptionalLong nanos(BigDecimal seconds) {
        try {
            return OptionalLong.of(
                    seconds.multiply(NANOS).setScale(0, RoundingMode.HALF_EVEN).longValueExact());
        } catch (ArithmeticException e) {
            return OptionalLong.empty();
        }
    }

    private static BigDecimal findUnit(TableSample table, int column, DecimalMark mark) {
        String heading = Columns.words(table.name(column));
        Optional<BigDecimal> named = Dimension.TIME.unit(heading.substring(heading.lastIndexOf(' ') + 1));
        double first = table.cells(column)
                .flatMap(cell -> Amount.of(cell).flatMap(amount -> mark.read(amount.digits())).stream())
                .findFirst()
                .orElse(BigDecimal.ZERO)
                .doubleValue();
        if (named.isEmpty() && first >= DAYS_TO_1990 && first < DAYS_TO_2100) {
            throw table.error(table.label(column)
                    + " holds bare numbers that may be a spreadsheet's days; set time_unit to d or s");
        }
        // Unix times of this century show their unit by their size.
        return named.or(() -> IntStream.of(3, 6, 9)
                        .filter(digits -> first / Math.pow(10, digits) > 9e8 && first / Math.pow(10, digits) < 4.2e9)
                        .mapToObj(BigDecimal.ONE::movePointLeft)
                        .findAny())
                .orElse(BigDecimal.ONE);
    }

    private static TraceOptions.DateOrder findOrder(TableSample table, Columns columns) throws IOException {
        Set<List<Integer>> dates = new HashSet<>();
        try (Separator.Rows rows = table.separator().open(table.file())) {
            for (Row row = rows.next(); row != null; row = rows.next()) {
                List<Integer> date = row.line() < table.firstLine()
                        ? null
                        : DateTimes.dayAndMonth(columns.timeCell(row)).orElse(null);
                if (date != null && Math.max(date.get(0), date.get(1)) > 12) {
                    return date.get(0) > 12 ? TraceOptions.DateOrder.DAY_FIRST : TraceOptions.DateOrder.MONTH_FIRST;
                }
                if (date != null) {
                    dates.add(date);
                }
            }
        }
        Row first = table.rows().get(0);
        if (dates.size() > 1) {
            throw table.error(
                    first.place() + ": " + Spelling.quote(columns.timeCell(first))
                            + " may have the day or the month first, and no date in the file tells; set date_order to day-first or month-first");
        }
        // Within one day the order changes no difference of times.
        return TraceOptions.DateOrder.DAY_FIRST;
    }
}
