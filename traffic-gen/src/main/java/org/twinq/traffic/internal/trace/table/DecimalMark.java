package org.twinq.traffic.internal.trace.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The mark before a number's fraction. The other one may group thousands. */
enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private static final Pattern EITHER = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

    private final char mark;
    private final char grouping;
    private final Pattern grouped;

    DecimalMark(char mark, char grouping) {
        this.mark = mark;
        this.grouping = grouping;
        grouped = Pattern.compile("[-+]?[1-9]\\d{0,2}([" + grouping + "]\\d{3})+([" + mark + "]\\d*)?");
    }

    /** Whether the digits, like 1,514, read both as a fraction and as thousands. */
    static boolean isAmbiguous(String digits) {
        return EITHER.matcher(digits).matches();
    }

    /** The mark that the digits prove, if they prove one. */
    static Optional<DecimalMark> shownBy(String digits) {
        List<DecimalMark> possible = Stream.of(values())
                .filter(mark -> mark.read(digits).isPresent())
                .toList();
        return possible.size() == 1 ? Optional.of(possible.get(0)) : Optional.empty();
    }

    Optional<BigDecimal> read(String digits) {
        boolean groups = digits.indexOf(grouping) >= 0;
        if ((groups && !grouped.matcher(digits).matches()) || digits.indexOf(mark) != digits.lastIndexOf(mark)) {
            return Optional.empty();
        }
        return Optional.of(
                new BigDecimal((groups ? digits.replace(String.valueOf(grouping), "") : digits).replace(mark, '.')));
    }
}
