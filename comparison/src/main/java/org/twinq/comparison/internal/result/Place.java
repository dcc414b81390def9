package org.twinq.comparison.internal.result;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinq.core.internal.text.Spelling;

/** Where a reading was taken, from the outside in: a link, then perhaps a flow on it. No names at all is the whole. */
public record Place(List<Level> levels, List<String> names) {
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

    public static final Place OVERALL = new Place(List.of(), List.of());

    public static Place link(String name) {
        return OVERALL.within(Level.LINK, name);
    }

    public Place within(Level level, String name) {
        return new Place(
                Stream.concat(levels.stream(), Stream.of(level)).toList(),
                Stream.concat(names.stream(), Stream.of(name)).toList());
    }

    /** What places of this sort are called together, such as "links". */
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
