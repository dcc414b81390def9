package org.twinq.traffic.internal.trace.table;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.twinq.core.Dimension;
import org.twinq.core.internal.text.Spelling;

/** What the numbers of a table's column are: so many bits for each packet, second or interval, or in all so far. */
public record ValueUnit(BigDecimal bits, Per per) {
    public enum Per {
        PACKET,
        SECOND,
        INTERVAL,
        TOTAL,
        UNSAID
    }

    static final String FORM = "a rate's unit (Mb/s), B/interval, B/total for a running counter, or B/packet";
    static final ValueUnit BYTES = new ValueUnit(BigDecimal.valueOf(Byte.SIZE), Per.UNSAID);

    private static final Pattern AMOUNT = Pattern.compile("(?i)(.+?)(?:\\h*(?:/| per )\\h*(packet|interval|total))?");
    private static final Pattern WORD = Pattern.compile("[\\p{L}/]+");

    static ValueUnit parse(String text) {
        return of(text).orElseThrow(() -> new IllegalArgumentException(Spelling.quote(text) + " is not " + FORM));
    }

    static Optional<ValueUnit> of(String symbol) {
        Matcher amount = AMOUNT.matcher(symbol);
        return Dimension.RATE
                .unit(symbol)
                .map(bits -> new ValueUnit(bits, Per.SECOND))
                .or(() -> !amount.matches()
                        ? Optional.empty()
                        : Dimension.SIZE
                                .unit(amount.group(1))
                                .map(bits -> new ValueUnit(
                                        bits,
                                        amount.group(2) == null
                                                ? Per.UNSAID
                                                : Per.valueOf(amount.group(2).toUpperCase(Locale.ROOT)))));
    }

    /** The unit that a heading such as "rate_bps" or "In (bytes) per interval" names. */
    static Optional<ValueUnit> inHeading(String heading) {
        String text = heading.replaceAll("(?i)[ _]per[ _]s(ec|econd)?\\b|\\h*/\\h*s(ec|econd)?\\b", "/s");
        return WORD.matcher(text)
                .results()
                // A lone letter is a unit only in brackets: "link b" names a link.
                .filter(word -> word.group().length() > 1 || text.matches(".*[(\\[]" + word.group() + "[)\\]].*"))
                // "Bps" may be bytes, or "bps" in a heading that someone capitalised.
                .filter(word -> !word.group().equals("Bps"))
                .flatMap(word -> of(word.group()).stream())
                .min(Comparator.comparing(ValueUnit::per))
                .map(unit ->
                        unit.per == Per.UNSAID && text.toLowerCase(Locale.ROOT).contains("interval")
                                ? unit.per(Per.INTERVAL)
                                : unit);
    }

    ValueUnit per(Per other) {
        return new ValueUnit(bits, other);
    }

    String describe() {
        return "units of " + (bits.intValue() == Byte.SIZE ? "1 B" : Dimension.SIZE.format(bits.doubleValue()))
                + (per == Per.TOTAL ? ", as a running total" : " per " + Spelling.word(per));
    }
}
