package org.twinq.comparison.result;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.twinq.core.internal.text.Spelling;

/**
 * What a measurement covers: a link, a flow or class on it, a route, or the whole network.
 *
 * @param parts from the outermost in, such as a link and then a flow on it
 */
public record Scope(List<Part> parts) {
    /** The kinds of thing that are measured. */
    public enum Level {
        /** A link. */
        LINK("links"),
        /** One of several flows on a link. */
        FLOW("flows"),
        /** One of several priorities on a link. */
        CLASS("classes"),
        /** A route from end to end. */
        ROUTE("routes"),
        /** A router of the shared-buffer bench. */
        ROUTER("routers"),
        /** A stretch of a run's time. */
        PERIOD("periods");

        private final String plural;

        Level(String plural) {
            this.plural = plural;
        }

        /** Its key in {@code summary.json}. */
        public String plural() {
            return plural;
        }
    }

    /** One step into a network, such as the link "core". */
    public record Part(Level level, String name) {}

    /** The whole network. */
    public static final Scope OVERALL = new Scope(List.of());

    /** Copies the list. */
    public Scope {
        parts = List.copyOf(parts);
    }

    /** The link of this name. That of a scenario's one {@code link} is "link". */
    public static Scope link(String name) {
        return OVERALL.within(Level.LINK, name);
    }

    /** Something within this scope, such as a flow on this link. */
    public Scope within(Level level, String name) {
        return new Scope(
                Stream.concat(parts.stream(), Stream.of(new Part(level, name))).toList());
    }

    /** The level of each part. Scopes with the same levels are of one kind. */
    public List<Level> levels() {
        return parts.stream().map(Part::level).toList();
    }

    /** The name of each part. */
    public List<String> names() {
        return parts.stream().map(Part::name).toList();
    }

    /** What scopes of this kind are called together, such as "links". */
    public String kind() {
        return parts.isEmpty() ? "overall" : parts.get(parts.size() - 1).level().plural();
    }

    /** Such as "link 'core', flow 'video'". */
    public String label() {
        return parts.isEmpty()
                ? kind()
                : parts.stream()
                        .map(part -> Spelling.word(part.level()) + " " + Spelling.quote(part.name()))
                        .collect(Collectors.joining(", "));
    }

    @Override
    public String toString() {
        return label();
    }
}
