package org.twinq.core.internal.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** How messages speak of what a user wrote. */
public final class Spelling {
    private static final int LONGEST_QUOTE = 60;
    private static final int LONGEST_LIST = 25;

    private Spelling() {}

    /** The text in quotes, cut short and kept to one line. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cc}", " ") + "'";
    }

    /** Says that {@code text} is not a known {@code what}, with the nearest that is. */
    public static String unknown(String what, String text, Collection<String> known) {
        String typed = quote(text).toLowerCase(Locale.ROOT);
        return "unknown " + what + " " + quote(text)
                + known.stream()
                        .min(Comparator.comparingInt(name -> LevenshteinDistance.getDefaultInstance()
                                .apply(typed, quote(name).toLowerCase(Locale.ROOT))))
                        .map(nearest -> "; the nearest is " + quote(nearest)
                                + (known.size() > LONGEST_LIST ? "" : " (valid: " + String.join(", ", known) + ")"))
                        .orElse("; none is valid here");
    }

    /** An enum constant as users write it. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** A count and its noun, such as "1 run" or "2,880 bins". */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }
}
