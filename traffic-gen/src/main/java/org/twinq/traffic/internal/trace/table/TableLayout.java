package org.twinq.traffic.internal.trace.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinq.core.internal.text.Spelling;
import org.twinq.traffic.internal.trace.reader.PacketReader;
import org.twinq.traffic.internal.trace.reader.Remarks;

/**
 * All that is needed to read a table's rows.
 *
 * @param unit null for a rate series that does not say
 */
public record TableLayout(
        TableSample table,
        Columns columns,
        DecimalMark mark,
        TimeFormat times,
        @Nullable ValueUnit unit,
        TraceOptions options) {
    private static final int LARGEST_IP_PACKET = 65_535;

    public static TableLayout of(Path file, TraceOptions options) throws IOException {
        TableSample table = TableSample.of(file);
        Columns columns = Columns.of(table, options);
        DecimalMark mark = options.decimal() == null ? findMark(table, columns) : options.decimal();
        TimeFormat times = TimeFormat.of(table, columns, mark, options);
        return new TableLayout(table, columns, mark, times, null, options).withUnit();
    }

    public boolean holdsPackets() {
        return unit != null && unit.per() == ValueUnit.Per.PACKET;
    }

    /** What must be settled before the values can be used. */
    public List<String> questions() {
        List<String> questions = new ArrayList<>();
        if (columns.values().size() > 1) {
            questions.add("several columns could hold the traffic; set column to one of "
                    + Columns.labels(table, columns.values()));
        }
        if (unit == null) {
            questions.add(
                    table.label(columns.value()) + " does not say what its numbers are; set unit to " + ValueUnit.FORM);
        }
        return questions;
    }

    void explain(Remarks remarks) {
        remarks.explain(
                "a table separated by " + Spelling.word(table.separator()) + "s, with a decimal " + Spelling.word(mark)
                        + (table.heading() == null
                                ? " and no heading"
                                : " and a heading on " + table.heading().place()));
        remarks.explain("times from " + table.label(columns.time()) + ": " + times.describe());
        remarks.explain((holdsPackets() ? "sizes" : "traffic") + " from " + table.label(columns.value())
                + (unit == null
                        ? ""
                        : ": "
                                + (amounts().anyMatch(amount -> !amount.unit().isEmpty())
                                        ? "units in the cells"
                                        : unit.describe())));
        String heading = table.name(columns.value());
        if (holdsPackets()
                && options.unit() == null
                && !heading.isEmpty()
                && !Columns.namesPackets(heading)
                && ValueUnit.inHeading(heading).isEmpty()) {
            remarks.warn(table.label(columns.value()) + " is read as packet sizes in bytes; if it is not, set unit");
        }
        if (Columns.namesPartOfPacket(table.name(columns.value()))) {
            remarks.warn(table.label(columns.value()) + " is not the length on the wire, so the load is too low");
        }
    }

    private TableLayout withUnit() {
        String heading = table.name(columns.value());
        Optional<ValueUnit> stated = Optional.ofNullable(options.unit())
                .or(() -> amounts()
                        .flatMap(amount -> ValueUnit.of(amount.unit()).stream())
                        .findFirst())
                .or(() -> ValueUnit.inHeading(heading));
        ValueUnit said = stated.orElse(ValueUnit.BYTES);
        ValueUnit found;
        if (said.per() != ValueUnit.Per.UNSAID) {
            found = said;
        } else if (Columns.namesPackets(heading) || looksLikePackets(said, heading.isEmpty() || stated.isPresent())) {
            found = said.per(ValueUnit.Per.PACKET);
        } else {
            // "Bytes" over evenly spaced rows may be an amount, a rate, a counter or packets. The user's own "B" is an
            // amount.
            found = options.unit() == null ? null : said.per(ValueUnit.Per.INTERVAL);
        }
        return new TableLayout(table, columns, mark, times, found, options);
    }

    /** Whether the values could be packet sizes, at times that a monitor's regular polling would not give. */
    private boolean looksLikePackets(ValueUnit said, boolean plainHeading) {
        Function<String, OptionalLong> reader = times.reader();
        long[] nanos = table.rows().stream()
                .flatMapToLong(row -> reader.apply(columns.timeCell(row)).stream())
                .toArray();
        long[] steps = IntStream.range(1, nanos.length)
                .mapToLong(i -> Math.abs(nanos[i] - nanos[i - 1]))
                .sorted()
                .toArray();
        long step = steps.length == 0 ? 0 : steps[steps.length / 2];
        boolean even = step > 0
                && steps.length > 1
                && Arrays.stream(steps)
                                .filter(each -> Math.abs(each - step) <= step / 20)
                                .count()
                        >= 0.75 * steps.length;
        double[] bytes = amounts()
                .flatMap(amount -> mark.read(amount.digits()).stream())
                .mapToDouble(value -> value.multiply(said.bits()).doubleValue() / Byte.SIZE)
                .toArray();
        boolean small = Arrays.stream(bytes).allMatch(size -> size <= LARGEST_IP_PACKET);
        boolean whole = Arrays.stream(bytes).allMatch(size -> size == Math.rint(size));
        boolean polled = even && times.unit() == null && step >= PacketReader.NANOS_PER_SECOND;
        return even ? plainHeading && small && whole && !polled : plainHeading || (small && whole);
    }

    private Stream<Amount> amounts() {
        return table.cells(columns.value()).flatMap(cell -> Amount.of(cell).stream());
    }

    private static DecimalMark findMark(TableSample table, Columns columns) {
        List<String> numbers = Stream.concat(
                        table.cells(columns.time()).filter(cell -> !DateTimes.isOne(cell)),
                        table.cells(columns.value()))
                .flatMap(cell -> Amount.of(cell).stream())
                .map(Amount::digits)
                .toList();
        return numbers.stream()
                .flatMap(digits -> DecimalMark.shownBy(digits).stream())
                .findFirst()
                .orElseGet(() -> {
                    numbers.stream()
                            .filter(digits -> DecimalMark.isAmbiguous(digits)
                                    && (digits.contains(",") || table.separator() == Separator.SEMICOLON))
                            .findFirst()
                            .ifPresent(digits -> {
                                throw table.error(Spelling.quote(digits)
                                        + " may be a fraction or thousands; set decimal to point or comma");
                            });
                    return DecimalMark.POINT;
                });
    }
}
