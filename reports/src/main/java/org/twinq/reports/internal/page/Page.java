package org.twinq.reports.internal.page;

import java.util.List;
import org.twinq.comparison.internal.plot.Drawing;

/** @param lead the result in a sentence */
public record Page(String title, String lead, List<String> notes, List<Part> parts) {
    /**
     * A section. Whatever is empty is left out.
     *
     * @param figuresFirst whether the figures come before the tables
     * @param code shown as it is
     */
    public record Part(
            String heading,
            String text,
            List<TextTable> tables,
            List<Drawing> figures,
            boolean figuresFirst,
            String code) {
        public static Part of(String heading, String text, List<TextTable> tables, List<? extends Drawing> figures) {
            return new Part(heading, text, tables, List.copyOf(figures), false, "");
        }

        /** Figures, and then tables that comment on them. */
        public static Part ofFigures(String heading, List<? extends Drawing> figures, List<TextTable> tables) {
            return new Part(heading, "", tables, List.copyOf(figures), true, "");
        }

        public static Part code(String heading, String text, String code) {
            return new Part(heading, text, List.of(), List.of(), false, code);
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
