package org.twinq.comparison.internal.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.twinq.comparison.internal.result.PointResult;
import org.twinq.comparison.internal.result.Results;
import org.twinq.comparison.internal.result.RunResult;
import org.twinq.comparison.internal.scenario.Scenario;

/** Skips the cached runs of a scenario, and executes the rest. Replication r has the same seed at every point. */
public record Runner(RunExecutor executor, RunCache cache, Progress progress) {
    public Results run(Scenario scenario) {
        return run(scenario, true);
    }

    /** @param detailed whether the first run keeps its series */
    public Results run(Scenario scenario, boolean detailed) {
        long start = System.nanoTime();
        List<List<Task>> tasks = IntStream.range(0, scenario.points().size())
                .mapToObj(point -> IntStream.range(0, scenario.replications())
                        .mapToObj(replication -> new Task(
                                point,
                                scenario.points().get(point).seed() + replication,
                                detailed && point == 0 && replication == 0))
                        .toList())
                .toList();
        RunCache.Entries entries = cache.entries(scenario);
        Map<Task, PointResult.Run> runs = new ConcurrentHashMap<>();
        tasks.stream()
                .flatMap(List::stream)
                .forEach(task -> entries.find(task)
                        .ifPresent(result -> runs.put(task, new PointResult.Run(task.seed(), result, true))));
        List<Task> missing = tasks.stream()
                .flatMap(List::stream)
                .filter(task -> !runs.containsKey(task))
                .toList();
        if (!missing.isEmpty()) {
            Tally tally = new Tally(entries, runs, missing.size());
            progress.update("", 0, runs.size(), runs.size() + missing.size());
            executor.fittedTo(Forecast.of(scenario, missing), tally).execute(scenario, missing, tally);
        }
        List<PointResult> points = IntStream.range(0, tasks.size())
                .mapToObj(point -> new PointResult(
                        scenario.points().get(point).swept(),
                        tasks.get(point).stream()
                                .map(task -> Objects.requireNonNull(runs.get(task)))
                                .toList()))
                .toList();
        return new Results(points, (System.nanoTime() - start) / 1e9);
    }

    private final class Tally implements RunExecutor.Listener {
        private final RunCache.Entries entries;
        private final Map<Task, PointResult.Run> runs;
        private final Map<Task, Double> fractions = new HashMap<>();
        private final int toDo;
        private final int all;
        private double done;

        Tally(RunCache.Entries entries, Map<Task, PointResult.Run> runs, int toDo) {
            this.entries = entries;
            this.runs = runs;
            this.toDo = toDo;
            this.all = runs.size() + toDo;
        }

        @Override
        public synchronized void advanced(Task task, String stage, double fraction) {
            done += fraction - Objects.requireNonNullElse(fractions.put(task, fraction), 0.0);
            progress.update(stage, done / toDo, runs.size(), all);
        }

        @Override
        public void note(String sentence) {
            progress.note(sentence);
        }

        @Override
        public void finished(Task task, RunResult result) {
            entries.store(task, result);
            runs.put(task, new PointResult.Run(task.seed(), result, false));
            advanced(task, "", 1);
        }
    }
}
