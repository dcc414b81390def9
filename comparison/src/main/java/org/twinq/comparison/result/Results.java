package org.twinq.comparison.result;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.twinq.core.QueueSeries;

/**
 * All that the runs of a scenario gave. Every run has its measurements, by point. The series are those of the first run
 * of the first point; to have another's, run that seed and point alone. Series cover all bins, a warm-up's included,
 * and are copies. Do not implement this interface.
 */
public interface Results {
    /** The scenario's title. */
    String title();

    /** The result in a sentence or two, as a report opens with. */
    String headline();

    /** What was chosen for the user or is doubtful, each as a sentence. Read them before quoting a number. */
    List<String> notes();

    /** The outcome of each of the scenario's limits, and of its baseline. */
    List<Check> checks();

    /** The points of the sweep, in which the last key changes fastest. */
    List<PointResult> points();

    /** The first point, which is the only one without a sweep. */
    default PointResult firstPoint() {
        return points().get(0);
    }

    /** The metrics that a table of these results shows first. */
    List<Metric> mainMetrics();

    /** How many runs were found in a cache, and not done again. */
    int reusedRuns();

    /**
     * The end of each bin of the first run, in seconds.
     *
     * @throws IllegalArgumentException unless the bench is {@code queue}
     */
    double[] times();

    /**
     * The rate that a link, or a class on it, was offered in each bin of the first run.
     *
     * @throws IllegalArgumentException if there is no such series
     */
    double[] inflow(Scope scope);

    /**
     * The queue and outflow of a link, or of a class on it, in the first run.
     *
     * @throws IllegalArgumentException if there is no such series
     */
    QueueSeries series(Scope scope, Subject subject);

    /**
     * The mean delay at a link, or of a class on it, of what arrived in each bin of the first run. It is NaN where
     * nothing was admitted.
     *
     * @throws IllegalArgumentException if there is no such series
     */
    double[] delay(Scope scope, Subject subject);

    /**
     * The part of each bin's bits that a finite buffer refused in the first run. It is NaN where none arrived.
     *
     * @throws IllegalArgumentException if there is no such series
     */
    double[] loss(Scope scope, Subject subject);

    /**
     * The mean end-to-end latency of what set out in each bin of the first run, on a route or {@linkplain Scope#OVERALL
     * overall}. It is NaN where nothing did.
     *
     * @throws IllegalArgumentException if there is no such series
     */
    double[] latency(Scope scope, Subject subject);

    /** The scenario that gave these results, with every default written out. */
    String scenarioYaml();

    /** The files that the scenario read. */
    List<Path> inputs();

    /**
     * The names of the files of numbers, such as "summary.json" and "series.csv". In a sweep, some lie in subfolders,
     * as "points/2/series.csv" does.
     */
    List<String> fileNames();

    /**
     * Writes the content of one of the {@link #fileNames()}, just as {@code twinq run} does. The writer is left open.
     *
     * @throws IllegalArgumentException if there is no such file
     */
    void writeFile(String name, Writer out) throws IOException;
}
