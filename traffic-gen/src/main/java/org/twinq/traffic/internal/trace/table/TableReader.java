package org.twinq.traffic.internal.trace.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.twinq.config.BadInputException;
import org.twinq.core.internal.text.Spelling;
import org.twinq.traffic.internal.trace.reader.PacketReader;
import org.twinq.traffic.internal.trace.reader.Remarks;

/**
 * The body of a table, row by row. A row that is no data is an error, unless only its like follow: that is a footer.
 */
public final class TableReader implements PacketReader {
    private final TableLayout layout;
    private final TableSample table;
    private final Remarks remarks;
    private final Separator.Rows rows;
    private final Function<String, OptionalLong> times;
    private @Nullable BadInputException unlessFooter;
    private boolean hasBody;
    private long found;
    private long line;
    private long nanos;
    private BigDecimal bits = BigDecimal.ZERO;

    public TableReader(TableLayout layout, Remarks remarks) throws IOException {
        if (layout.holdsPackets() && !layout.questions().isEmpty()) {
            throw layout.table().error(layout.questions().get(0));
        }
        this.layout = layout;
        this.table = layout.table();
        this.remarks = remarks;
        times = layout.times().reader();
        rows = table.separator().open(table.file());
        layout.explain(remarks);
    }

    @Override
    public boolean next() throws IOException {
        for (Row row = rows.next(); row != null; row = rows.next()) {
            line = row.line();
            if (table.heading() != null && line == table.heading().line()) {
                continue;
            }
            String skipped = skipped(row);
            if (skipped == null) {
                found++;
                return true;
            }
            remarks.skip(skipped, place());
        }
        if (found == 0 && hasBody) {
            throw table.error(
                    "no row has both a time in " + table.label(layout.columns().time()) + " and a value in "
                            + table.label(layout.columns().value()));
        }
        return false;
    }

    /** Reads the row, or says what kind of row it is that holds no sample. */
    private @Nullable String skipped(Row row) {
        Row heading = table.heading();
        String time = layout.columns().timeCell(row);
        String value = row.cell(layout.columns().value());
        if (row.width() == 0) {
            return "empty rows";
        }
        if (row.isComment()) {
            return "comments";
        }
        if (row.line() < table.firstLine()) {
            return "rows above the table";
        }
        if (heading != null && row.cells().equals(heading.cells())) {
            return "repeated headings";
        }
        if (row.isTotal() || (time.isEmpty() && value.isEmpty())) {
            return "totals and rows without a time or value";
        }
        hasBody = true;
        OptionalLong read = times.apply(time);
        if (read.isEmpty()) {
            BadInputException error = error(Spelling.quote(time) + " is not a time; "
                    + table.label(layout.columns().time()) + " holds "
                    + layout.times().describe());
            if (!time.isEmpty()
                    && Character.isDigit(time.charAt(0))
                    && Amount.of(value).isPresent()) {
                throw error;
            }
            unlessFooter = unlessFooter == null ? error : unlessFooter;
            return "rows below the table";
        }
        if (unlessFooter != null) {
            throw unlessFooter;
        }
        if (Amount.isMissing(value)) {
            return "rows without a value";
        }
        if (heading != null
                && table.separator() == Separator.COMMA
                && row.width() > heading.cells().size()
                && Amount.of(row.cell(heading.cells().size())).isPresent()) {
            throw error("has more cells than the heading; a decimal comma needs quotes or another separator");
        }
        nanos = read.getAsLong();
        bits = bits(value);
        return null;
    }

    private BigDecimal bits(String cell) {
        ValueUnit unit = layout.unit();
        BigDecimal value = Amount.of(cell)
                .flatMap(amount -> layout.mark()
                        .read(amount.digits())
                        .flatMap(number -> amount.unit().isEmpty()
                                ? Optional.of(unit == null ? number : number.multiply(unit.bits()))
                                : ValueUnit.of(amount.unit())
                                        .filter(own -> unit == null
                                                || (own.per() == ValueUnit.Per.SECOND)
                                                        == (unit.per() == ValueUnit.Per.SECOND))
                                        .map(own -> number.multiply(own.bits()))))
                .filter(number -> number.signum() >= 0 && number.doubleValue() < 1e30)
                .orElseThrow(() -> error(Spelling.quote(cell) + " is not a "
                        + (layout.holdsPackets()
                                ? "packet size such as 1500"
                                : "number of zero or more, in the column's kind of unit")));
        double bytes = value.doubleValue() / Byte.SIZE;
        if (layout.holdsPackets() && (bytes < 1 || bytes > MAX_PACKET_BYTES || bytes != Math.rint(bytes))) {
            throw error(Spelling.quote(cell) + " is not a packet size: whole bytes from 1 to " + MAX_PACKET_BYTES
                    + "; for a rate series set unit to " + ValueUnit.FORM);
        }
        return value;
    }

    private BadInputException error(String reason) {
        return new BadInputException(table.file() + ":" + line + ": " + reason);
    }

    /** The row's value in bits, or in bits per second. */
    double bits() {
        return bits.doubleValue();
    }

    long line() {
        return line;
    }

    @Override
    public long nanos() {
        return nanos;
    }

    @Override
    public long bytes() {
        return bits.longValue() / Byte.SIZE;
    }

    @Override
    public String place() {
        return "line " + line;
    }

    @Override
    public void close() throws IOException {
        rows.close();
    }
}
