package org.twinq.comparison.internal.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Every run of a scenario.
 *
 * @param seconds by the wall clock
 */
public record SweepResult(List<Replications> points, double seconds) {
    public Replications firstPoint() {
        return points.get(0);
    }

    public RunResult firstRun() {
        return firstPoint().firstRun();
    }

    public Stream<Replications.Run> runs() {
        return points.stream().flatMap(point -> point.runs().stream());
    }

    /** The runs' notes, each once, and with a count where only some runs made it. */
    public List<String> notes() {
        long all = runs().count();
        Map<String, Long> counts = runs().flatMap(run -> run.result().notes().stream())
                .collect(Collectors.groupingBy(note -> note, LinkedHashMap::new, Collectors.counting()));
        return counts.entrySet().stream()
                .map(note -> note.getKey()
                        + (note.getValue() == all ? "" : " (In " + note.getValue() + " of " + all + " runs.)"))
                .toList();
    }
}
