package org.twinq.reports.internal.page;

import java.util.List;
import java.util.Optional;
import org.twinq.comparison.internal.plot.Drawing;
import org.twinq.core.internal.text.Noted;
import org.twinq.reports.internal.explorer.Explorer;

/** @param lead the result in a sentence */
public record Page(String title, String lead, List<String> notes, List<Part> parts) {
    /**
     * A section. Whatever is empty is left out.
     *
     * @param figuresFirst whether the figures come before the tables
     * @param code shown as it is
     * @param explorer makes it a section of interactive charts, which shows only where scripts run
     */
    public record Part(
            String heading,
            String text,
            List<TextTable> tables,
            List<Drawing> figures,
            boolean figuresFirst,
            String code,
            Optional<Explorer> explorer) {
        public static Part of(String heading, String text, List<TextTable> tables, List<? extends Drawing> figures) {
            return new Part(heading, text, tables, List.copyOf(figures), false, "", Optional.empty());
        }

        /** Figures, and then tables that comment on them. */
        public static Part ofFigures(String heading, List<? extends Drawing> figures, List<TextTable> tables) {
            return new Part(heading, "", tables, List.copyOf(figures), true, "", Optional.empty());
        }

        public static Part code(String heading, String text, String code) {
            return new Part(heading, text, List.of(), List.of(), false, code, Optional.empty());
        }

        static Part exploring(Explorer explorer) {
            return new Part("Explore", "", List.of(), List.of(), false, "", Optional.of(explorer));
        }
    }

    /** This page with another sentence in its lead. */
    public Page leadingOnWith(String sentence) {
        return new Page(title, lead + " " + sentence, notes, parts);
    }

    /** This page with more notes before its own. */
    public Page noting(List<String> first) {
        return new Page(title, lead, Noted.join(first, notes), parts);
    }

    public List<Drawing> figures() {
        return parts.stream().flatMap(part -> part.figures().stream()).toList();
    }

    Optional<Explorer> explorer() {
        return parts.stream().flatMap(part -> part.explorer().stream()).findFirst();
    }
}
