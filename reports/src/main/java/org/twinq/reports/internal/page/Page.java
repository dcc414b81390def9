package org.twinq.reports.internal.page;

import java.util.List;
import org.twinq.comparison.internal.plot.Drawing;

/** @param lead the result in a sentence */
public record Page(String title, String lead, List<String> notes, List<Part> parts) {
    /**
     * A section. Whatever is empty is left out.
     *
     * @param code shown as it is
     */
    public record Part(String heading, String text, List<TextTable> tables, List<Drawing> figures, String code) {
        public static Part of(String heading, String text, List<TextTable> tables, List<? extends Drawing> figures) {
            return new Part(heading, text, tables, List.copyOf(figures), "");
        }

        public static Part code(String heading, String text, String code) {
            return new Part(heading, text, List.of(), List.of(), code);
        }
    }

    /** This page with another sentence in its lead. */
    public Page leadingOnWith(String sentence) {
        return new Page(title, lead + " " + sentence, notes, parts);
    }

    List<Drawing> figures() {
        return parts.stream().flatMap(part -> part.figures().stream()).toList();
    }
}
