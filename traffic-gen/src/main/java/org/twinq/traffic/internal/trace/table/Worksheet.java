package org.twinq.traffic.internal.trace.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.twinq.core.internal.text.Decimals;
import org.twinq.core.internal.text.Spelling;
import org.twinq.traffic.internal.trace.file.TraceFile;

/** A sheet of an .xlsx workbook, with its cells as the text that a table would have. */
record Worksheet(Path file, boolean styled, String name) implements RowSource {
    private static final long MILLIS_IN_A_DAY = 86_400_000;

    /** Days below this are a time of day or a duration, where the format shows no date. */
    private static final double FIRST_DATE = 1000;

    /** What a number format says to print as it is, and its colours and conditions. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general");

    /** The sheet that the user named, or the only visible one that holds anything. */
    static Worksheet of(TraceFile file) throws IOException {
        List<String> names = new ArrayList<>();
        try (ReadableWorkbook workbook = open(file.path(), file.hasStyles())) {
            for (Sheet sheet : workbook.getSheets().toList()) {
                try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
                    if (sheet.getName().equals(file.sheet())
                            || (sheet.getVisibility() == SheetVisibility.VISIBLE
                                    && rows.iterator().hasNext())) {
                        names.add(sheet.getName());
                    }
                }
            }
        } catch (IOException | RuntimeException e) {
            throw damaged(e);
        }
        return new Worksheet(file.path(), file.hasStyles(), TraceFile.pick(file.path(), "sheet", names, file.sheet()));
    }

    private static ReadableWorkbook open(Path file, boolean styled) throws IOException {
        return new ReadableWorkbook(file.toFile(), new ReadingOptions(styled, true));
    }

    private static IOException damaged(Exception cause) {
        return new IOException("the workbook is damaged; save it again, or as CSV", cause);
    }

    @Override
    public String describe() {
        return "the sheet " + Spelling.quote(name) + " of a workbook";
    }

    @Override
    public Rows open() throws IOException {
        ReadableWorkbook workbook = open(file, styled);
        Iterator<org.dhatim.fastexcel.reader.Row> rows =
                workbook.findSheet(name).orElseThrow().openStream().iterator();
        LocalDateTime dayZero =
                (workbook.isDate1904() ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
        return new Rows() {
            private long line;

            @Override
            public @Nullable Row next() throws IOException {
                try {
                    if (!rows.hasNext()) {
                        return null;
                    }
                    org.dhatim.fastexcel.reader.Row row = rows.next();
                    // Rows need not be numbered.
                    line = Math.max(line + 1, row.getRowNum());
                    return new Row(
                            line,
                            row.stream()
                                    .map(cell -> cell == null ? "" : text(cell, dayZero))
                                    .toList());
                } catch (RuntimeException e) {
                    throw damaged(e);
                }
            }

            @Override
            public void close() throws IOException {
                workbook.close();
            }
        };
    }

    private static String text(Cell cell, LocalDateTime dayZero) {
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return Separator.trimmed(
                    cell.getValue() == null ? Objects.requireNonNullElse(cell.getRawValue(), "") : cell.getText());
        }
        String format = format(cell);
        double value = number.doubleValue();
        if (!format.matches(".*[ydhs].*")) {
            return Decimals.exact(value);
        }
        // A spreadsheet keeps milliseconds; what its days show beyond that is rounding.
        LocalDateTime time = dayZero.plus(Math.round(value * MILLIS_IN_A_DAY), ChronoUnit.MILLIS);
        if (value < FIRST_DATE && !format.matches(".*[yd].*")) {
            return DateTimeFormatter.ISO_LOCAL_TIME.format(time);
        }
        return (value == Math.rint(value) && !format.contains("h")
                        ? DateTimeFormatter.ISO_LOCAL_DATE
                        : DateTimeFormatter.ISO_LOCAL_DATE_TIME)
                .format(time);
    }

    /**
     * The letters of its number format. The built-in formats of dates and times are known by their numbers in ECMA-376.
     */
    private static String format(Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        if (cell.getDataFormatString() != null) {
            return LITERALS.matcher(cell.getDataFormatString().toLowerCase(Locale.ROOT))
                    .replaceAll("");
        }
        if ((id >= 18 && id <= 21) || id == 32 || id == 33 || (id >= 45 && id <= 47)) {
            return "h";
        }
        return id == 22 ? "d h" : (id >= 14 && id <= 17) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? "d" : "";
    }
}
