package org.twinq.comparison.internal.report;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.apache.commons.text.WordUtils;
import org.twinq.comparison.internal.bench.Presentation;
import org.twinq.comparison.internal.bench.queue.QueueExperiment;
import org.twinq.comparison.internal.bench.queue.QueueFigures;
import org.twinq.comparison.internal.bench.queue.QueuePresentation;
import org.twinq.comparison.internal.output.ReportJson;
import org.twinq.comparison.internal.plot.Drawing;
import org.twinq.comparison.internal.plot.SweepCharts;
import org.twinq.comparison.internal.plot.Timelines;
import org.twinq.comparison.internal.result.SweepResult;
import org.twinq.comparison.internal.result.Table;
import org.twinq.comparison.result.Check;
import org.twinq.comparison.result.Metric;
import org.twinq.comparison.result.PointResult;
import org.twinq.comparison.result.Scope;
import org.twinq.comparison.result.Subject;
import org.twinq.core.internal.text.Spelling;

/**
 * All that a report shows, whether it was just computed or read from a folder.
 *
 * @param context what the numbers do not say
 */
public record ReportData(ReportJson context, SweepResult runs, String scenarioYaml) {
    /**
     * A scope of a point's first run that has series over time.
     *
     * @param end of its last bin
     * @param columns how many series it has
     */
    public record Series(int point, Scope scope, int bins, double end, int columns) {}

    public List<PointResult> points() {
        return List.copyOf(runs.points());
    }

    /** The first point's figures at one link, where the bench is the queue's. */
    public QueueFigures queueFigures(Scope link) {
        return new QueueFigures((QueuePresentation) presentation(0), runs.firstPoint(), link);
    }

    /** Whether a link's capacity is unknown, as in a folder of twinq 0.1.0 whose file of rates is gone. */
    public boolean lacksCapacity() {
        return runs.firstRun().findTable(QueueExperiment.SERIES).stream()
                .flatMap(table -> table.groups().stream())
                .anyMatch(link ->
                        link.find(Subject.TRAFFIC, Table.Quantity.CAPACITY).isEmpty());
    }

    public List<Metric> mainMetrics() {
        return presentation(0).columns();
    }

    public String headline() {
        int last = runs.points().size() - 1;
        List<Check> checks = context.checks();
        long missed = checks.stream().filter(check -> !check.passed()).count();
        return (missed > 0 ? missed + " of " + Spelling.count(checks.size(), "check") + " missed. " : "")
                + (last == 0 ? headline(0) : "First " + pointAndHeadline(0) + " Last " + pointAndHeadline(last));
    }

    /** The bench's own figures, of the first run. */
    public List<Drawing> figures() {
        return presentation(0).figures(runs.firstPoint());
    }

    /** The same, with the series over time cut to a window. */
    public List<Drawing> figures(Window window) {
        return window.isWhole()
                ? figures()
                : presentation(0).figures(runs.firstPoint().withTables(window::cut));
    }

    /** The main metrics against the first swept key, errors first; none for a single point. */
    public List<Drawing> sweepFigures() {
        return runs.points().size() == 1
                ? List.of()
                : new SweepCharts(runs.points())
                        .all(mainMetrics().stream()
                                .sorted(Comparator.comparing(metric -> !metric.error()))
                                .toList());
    }

    /** Of all points that keep them. */
    public List<Series> series() {
        return context.points().keySet().stream()
                .flatMap(point -> runs.points().get(point).firstRun().tables().stream()
                        .filter(Table::isOverTime)
                        .sorted(Comparator.comparing(Table::name))
                        .flatMap(table -> table.groups().stream())
                        .map(group -> new Series(
                                point, group.scope(), group.x().length, group.x()[group.x().length - 1], (int)
                                        group.columns().stream()
                                                .filter(column -> group.defined(column.subject(), column.quantity())
                                                        .isPresent())
                                                .count())))
                .toList();
    }

    public Timelines timelines(Series series) {
        return presentation(series.point())
                .timelines(runs.points().get(series.point()), series.scope())
                .orElseThrow();
    }

    private Presentation presentation(int point) {
        return Objects.requireNonNull(context.points().get(point)).presentation();
    }

    private String headline(int point) {
        return presentation(point).headline(runs.points().get(point));
    }

    private String pointAndHeadline(int point) {
        return "point (" + runs.points().get(point).label() + "): "
                + WordUtils.uncapitalize(headline(point), new char[] {'\n'});
    }

    /** Whether a subject is a model that never holds a queue, under whatever name. */
    public boolean hasNoQueue(Subject subject) {
        return presentation(0) instanceof QueuePresentation queue
                && queue.withoutQueue().contains(subject.name());
    }
}
