package org.twinq.traffic.internal.trace.table;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinq.config.Parameter;
import org.twinq.config.Settings;
import org.twinq.config.internal.Key;
import org.twinq.config.internal.Types;
import org.twinq.core.Dimension;
import org.twinq.core.internal.text.Spelling;

/** What a user can settle where a file does not say it. A null is left to the file. */
public record TraceOptions(
        @Nullable String column,
        @Nullable ValueUnit unit,
        @Nullable String timeColumn,
        @Nullable BigDecimal timeUnit,
        @Nullable DateOrder dateOrder,
        @Nullable ZoneId timeZone,
        @Nullable DecimalMark decimal,
        Gaps gaps,
        double reorderWindow) {
    enum DateOrder {
        DAY_FIRST,
        MONTH_FIRST
    }

    public enum Gaps {
        ZERO,
        HOLD
    }

    private static final Parameter<String> COLUMN = Key.of(
                    "column", Types.TEXT, "The column of sizes or rates, by heading or by number from 1")
            .optional();
    private static final Parameter<ValueUnit> UNIT = Key.of(
                    "unit",
                    Types.TEXT.map(ValueUnit::parse).describedAs(ValueUnit.FORM),
                    "What the column's numbers are")
            .optional();
    private static final Parameter<String> TIME_COLUMN = Key.of(
                    "time_column", Types.TEXT, "The column of times, by heading or by number from 1")
            .optional();
    private static final Parameter<BigDecimal> TIME_UNIT = Key.of(
                    "time_unit",
                    Types.TEXT
                            .map(unit -> Dimension.TIME.parseExactly("1" + unit))
                            .describedAs("a unit such as s or ms"),
                    "Unit of times that are bare numbers")
            .optional();
    private static final Parameter<DateOrder> DATE_ORDER = Key.of(
                    "date_order", Types.choice(DateOrder.class), "How to read a date such as 01/02/2025")
            .optional();
    private static final Parameter<ZoneId> TIME_ZONE = Key.of(
                    "time_zone",
                    Types.TEXT.map(TraceOptions::zone).describedAs("a zone such as Europe/Madrid"),
                    "Zone of date-times, for daylight-saving changes")
            .optional();
    private static final Parameter<DecimalMark> DECIMAL = Key.of(
                    "decimal", Types.choice(DecimalMark.class), "The decimal mark")
            .optional();
    private static final Parameter<Gaps> GAPS = Key.of(
                    "gaps", Types.choice(Gaps.class), "The rate where a series has no sample")
            .orElse("zero");
    private static final Parameter<Double> REORDER = Key.of(
                    "reorder_window",
                    Types.quantity(Dimension.TIME),
                    "How far back in time a packet may step and still be sorted")
            .orElse("1s");

    public static final List<Parameter<?>> TABLE_KEYS =
            List.of(COLUMN, UNIT, TIME_COLUMN, TIME_UNIT, DATE_ORDER, TIME_ZONE, DECIMAL);
    public static final List<Parameter<?>> KEYS =
            Stream.concat(TABLE_KEYS.stream(), Stream.of(GAPS, REORDER)).toList();

    /** @param s of {@link #KEYS} */
    public static TraceOptions of(Settings s) {
        return of(s, s.get(GAPS), s.get(REORDER));
    }

    /** @param s of {@link #TABLE_KEYS} */
    public static TraceOptions of(Settings s, Gaps gaps, double reorderWindow) {
        return new TraceOptions(
                given(s, COLUMN),
                given(s, UNIT),
                given(s, TIME_COLUMN),
                given(s, TIME_UNIT),
                given(s, DATE_ORDER),
                given(s, TIME_ZONE),
                given(s, DECIMAL),
                gaps,
                reorderWindow);
    }

    private static <T> @Nullable T given(Settings settings, Parameter<T> parameter) {
        return settings.has(parameter) ? settings.get(parameter) : null;
    }

    private static ZoneId zone(String name) {
        try {
            return ZoneId.of(name);
        } catch (DateTimeException e) {
            throw new IllegalArgumentException(
                    Spelling.unknown("time zone", name, new TreeSet<>(ZoneId.getAvailableZoneIds())), e);
        }
    }
}
