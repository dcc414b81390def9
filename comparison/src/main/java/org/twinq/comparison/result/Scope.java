package org.twinq.comparison.result;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinq.core.internal.text.Spelling;

/** What a measurement covers: a link, a flow or class on it, a route, or with no names the whole network. */
public record Scope(List<Level> levels, List<String> names) {
    public enum Level {
        LINK("links"),
        FLOW("flows"),
        CLASS("classes"),
        ROUTE("routes"),
        ROUTER("routers"),
        PART("parts");

        private final String plural;

        Level(String plural) {
            this.plural = plural;
        }

        public String plural() {
            return plural;
        }
    }

    public static final Scope OVERALL = new Scope(List.of(), List.of());

    public static Scope link(String name) {
        return OVERALL.within(Level.LINK, name);
    }

    public Scope within(Level level, String name) {
        return new Scope(
                Stream.concat(levels.stream(), Stream.of(level)).toList(),
                Stream.concat(names.stream(), Stream.of(name)).toList());
    }

    /** What scopes of this kind are called together, such as "links". */
    public String kind() {
        return levels.isEmpty() ? "overall" : levels.get(levels.size() - 1).plural();
    }

    /** The keys that lead to it in a run of {@code summary.json}. */
    public List<String> path() {
        return levels.isEmpty()
                ? List.of(kind())
                : IntStream.range(0, levels.size())
                        .boxed()
                        .flatMap(i -> Stream.of(levels.get(i).plural(), names.get(i)))
                        .toList();
    }

    public String label() {
        return levels.isEmpty()
                ? kind()
                : IntStream.range(0, levels.size())
                        .mapToObj(i -> Spelling.word(levels.get(i)) + " " + Spelling.quote(names.get(i)))
                        .collect(Collectors.joining(", "));
    }
}
