package org.twinq.comparison.internal.run;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.twinq.comparison.internal.bench.Cost;
import org.twinq.comparison.internal.bench.SlicedTrial;
import org.twinq.comparison.internal.scenario.Plan;
import org.twinq.comparison.internal.scenario.Point;
import org.twinq.comparison.result.Measure;
import org.twinq.core.Dimension;
import org.twinq.core.internal.input.Heap;
import org.twinq.core.internal.text.Decimals;
import org.twinq.traffic.stream.Workload;

/**
 * What the runs that are still to do will take.
 *
 * @param runs with each slice as one
 * @param total their work added up, with the memory of the largest
 * @param longestSeconds of any one
 * @param resultBytes what the results of all runs hold until they are written
 */
public record Forecast(int runs, Cost total, double longestSeconds, double resultBytes) {
    private static final double WORTH_SAYING = 600;
    private static final double DAY = 86_400;
    /** A subject has some twenty measurements at a scope, and a check against a baseline holds each again as JSON. */
    private static final double BYTES_PER_SUBJECT_AND_SCOPE = 20 * 135;

    /** Of counting a workload's traffic in bins. */
    public static Forecast ofBinning(Workload workload, double horizon) {
        return of(Cost.ofBinning(workload, horizon));
    }

    /** Of writing a workload's packets to a file. */
    public static Forecast ofExport(Workload workload, double horizon) {
        return of(Cost.ofExport(workload, horizon));
    }

    /** Of work that leaves no results in memory. */
    static Forecast of(Cost cost) {
        return new Forecast(1, cost, cost.seconds(), 0);
    }

    static Forecast of(Plan scenario, List<Task> tasks) {
        Map<Task, Cost> known = new HashMap<>();
        List<Cost> costs = tasks.stream()
                .map(task -> known.computeIfAbsent(
                        new Task(task.point(), 0, task.detailed()),
                        kind -> scenario.points().get(kind.point()).trial().cost(kind.detailed())))
                .toList();
        ToIntFunction<Task> slices =
                task -> SlicedTrial.slicesOf(scenario.points().get(task.point()).trial());
        double subjects = scenario.points().stream()
                .map(Point::experiment)
                .mapToDouble(experiment -> (double) experiment.scopes().size()
                        * experiment.subjects().size())
                .sum();
        return new Forecast(
                tasks.stream().mapToInt(slices).sum(),
                costs.stream().reduce(Cost.NONE, Cost::then),
                IntStream.range(0, tasks.size())
                        .mapToDouble(i -> costs.get(i).seconds() / slices.applyAsInt(tasks.get(i)))
                        .max()
                        .orElse(0),
                subjects * scenario.replications() * BYTES_PER_SUBJECT_AND_SCOPE);
    }

    /** @throws BadInputException unless the heap can hold the results */
    void requireRoomForResults(Heap heap) {
        heap.require(resultBytes, "keeping the results of all runs", "do fewer runs");
    }

    /**
     * How many runs the heap holds at once, up to the number wanted.
     *
     * @throws BadInputException if not even one
     */
    public int runsAtOnce(int wanted, Heap heap) {
        if (total.bytes() < resultBytes) {
            requireRoomForResults(heap);
        }
        heap.require(
                total.bytes(),
                "a run",
                "use a larger dt, a shorter duration, fewer users, or a buffer on an overloaded link");
        return (int) Math.max(1, Math.min(wanted, heap.roomFor(total.bytes() + 1, resultBytes)));
    }

    /** A sentence on work that is long, when so many runs are done at once. */
    public Optional<String> warning(int atOnce) {
        double seconds = Math.max(longestSeconds, total.seconds() / atOnce);
        if (seconds < WORTH_SAYING) {
            return Optional.empty();
        }
        return Optional.of((seconds > DAY ? "This will take over a day: roughly " : "This will take roughly ")
                + Dimension.TIME.format(seconds, 2) + ", for about " + rough(total.packets()) + " packets and "
                + rough(total.events()) + " other events.");
    }

    private static String rough(double count) {
        return count < 1e6
                ? Measure.COUNT.format(Double.parseDouble(Decimals.rounded(Math.rint(count), 2)))
                : String.format(Locale.ROOT, "%.1e", count).replaceFirst("e\\+0?", "e");
    }
}
