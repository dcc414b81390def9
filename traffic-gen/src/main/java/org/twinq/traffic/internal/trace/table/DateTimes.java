package org.twinq.traffic.internal.trace.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinq.traffic.internal.trace.reader.PacketReader;

/** Reads one column's dates and times of day, in order, as nanoseconds. */
final class DateTimes {
    private static final String DATE =
            "(?:(?<a>\\d{1,4}|\\p{Alpha}{3,9})(?<mark>[-/.]|\\h+)(?<b>\\d{1,2}|\\p{Alpha}{3,9})(?:[-/.]|,?\\h+)(?<c>\\d{1,4}))";
    private static final String CLOCK =
            "(?:(?<h>\\d{1,2}):(?<m>\\d\\d)(?::(?<s>\\d\\d)(?:[.,](?<f>\\d{1,12}))?)?\\h*(?<half>[AaPp][Mm])?)";
    private static final String ZONE =
            "(?:\\h*(?:(?:UTC|GMT)?(?<offset>Z|[-+]\\d\\d(?::?\\d\\d)?)|(?<zone>[A-Z]{3,5})))";
    private static final Pattern PATTERN = Pattern.compile(DATE + "?(?:T|,?\\h*)(?:" + CLOCK + ZONE + "?)?");
    private static final Pattern SUMMER_TIME = Pattern.compile(".*DT|[CEW]EST|BST");
    private static final long HOUR = TimeUnit.HOURS.toNanos(1);

    private final TraceOptions.@Nullable DateOrder order;
    private final @Nullable ZoneId zone;
    private long previous = PacketReader.NO_TIME;
    private LocalDate today = LocalDate.EPOCH;

    /** @param order null where all dates are the same day, or start with the year */
    DateTimes(TraceOptions.@Nullable DateOrder order, @Nullable ZoneId zone) {
        this.order = order;
        this.zone = zone;
    }

    static boolean isOne(String cell) {
        return match(cell).isPresent();
    }

    static boolean isDateAlone(String cell) {
        return match(cell).filter(parts -> parts.group("h") == null).isPresent();
    }

    static boolean isClockAlone(String cell) {
        return match(cell).filter(parts -> parts.group("a") == null).isPresent();
    }

    /** The first two numbers of a date such as 01/02/2025, which do not say by their place which is the day. */
    static Optional<List<Integer>> dayAndMonth(String cell) {
        return match(cell)
                .filter(parts -> isShort(parts.group("a")) && isShort(parts.group("b")))
                .map(parts -> List.of(Integer.parseInt(parts.group("a")), Integer.parseInt(parts.group("b"))));
    }

    private static boolean isShort(@Nullable String part) {
        return part != null && part.length() <= 2 && Character.isDigit(part.charAt(0));
    }

    private static Optional<Matcher> match(String cell) {
        return Optional.of(PATTERN.matcher(cell))
                .filter(Matcher::matches)
                .filter(parts -> parts.group("a") == null
                        ? parts.group("h") != null
                        // Three bare numbers in a row are cells, not a date.
                        : !parts.group("mark").isBlank() || !(parts.group("a") + parts.group("b")).matches("\\d+"));
    }

    /** Empty if the cell is no date or time, or an impossible one. */
    OptionalLong read(String cell) {
        try {
            return match(cell).stream().mapToLong(this::read).findAny();
        } catch (DateTimeException | ArithmeticException e) {
            return OptionalLong.empty();
        }
    }

    private long read(Matcher parts) {
        boolean dated = parts.group("a") != null;
        LocalDateTime local = (dated ? date(parts) : today).atTime(clock(parts));
        String name = parts.group("zone");
        long nanos;
        if (parts.group("offset") != null) {
            nanos = nanos(local.atZone(ZoneOffset.of(parts.group("offset"))));
        } else if (name != null || zone == null) {
            // Only differences count, so a zone's name matters only as summer time or not.
            nanos = nanos(local.atZone(
                    ZoneOffset.ofHours(name != null && SUMMER_TIME.matcher(name).matches() ? 1 : 0)));
        } else {
            nanos = nanos(local.atZone(zone));
            if (previous != PacketReader.NO_TIME && nanos < previous - HOUR / 60) {
                nanos = nanos(local.atZone(zone).withLaterOffsetAtOverlap());
            }
        }
        if (!dated && previous != PacketReader.NO_TIME && nanos < previous - 12 * HOUR) {
            today = today.plusDays(1);
            nanos += 24 * HOUR;
        }
        previous = nanos;
        return nanos;
    }

    private static long nanos(ZonedDateTime time) {
        return Math.addExact(Math.multiplyExact(time.toEpochSecond(), PacketReader.NANOS_PER_SECOND), time.getNano());
    }

    private LocalDate date(Matcher parts) {
        String a = parts.group("a");
        String b = parts.group("b");
        int c = Integer.parseInt(parts.group("c"));
        if (a.matches("\\d{4}")) {
            return LocalDate.of(Integer.parseInt(a), month(b), c);
        }
        boolean numeric = isShort(a) && isShort(b);
        boolean monthFirst = numeric ? (order == TraceOptions.DateOrder.MONTH_FIRST) : isShort(b);
        String day = monthFirst ? b : a;
        if (!isShort(day)) {
            throw new DateTimeException("no day");
        }
        return LocalDate.of(c < 100 ? 2000 + c : c, month(monthFirst ? a : b), Integer.parseInt(day));
    }

    private static int month(String part) {
        return isShort(part)
                ? Integer.parseInt(part)
                : Stream.of(Month.values())
                        .filter(month -> month.name().startsWith(part.toUpperCase(Locale.ROOT)))
                        .findFirst()
                        .orElseThrow(() -> new DateTimeException("no month"))
                        .getValue();
    }

    private static LocalTime clock(Matcher parts) {
        if (parts.group("h") == null) {
            return LocalTime.MIDNIGHT;
        }
        int hour = Integer.parseInt(parts.group("h"));
        String half = parts.group("half");
        String fraction = Objects.requireNonNullElse(parts.group("f"), "") + "000000000";
        return LocalTime.of(
                half == null ? hour : (hour % 12 + (half.equalsIgnoreCase("pm") ? 12 : 0)),
                Integer.parseInt(parts.group("m")),
                Integer.parseInt(Objects.requireNonNullElse(parts.group("s"), "0")),
                Integer.parseInt(fraction.substring(0, 9)));
    }
}
