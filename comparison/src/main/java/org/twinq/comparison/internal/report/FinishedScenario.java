package org.twinq.comparison.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;
import org.twinq.comparison.internal.bench.Experiment;
import org.twinq.comparison.internal.bench.Presentation;
import org.twinq.comparison.internal.output.ResultFiles;
import org.twinq.comparison.internal.plot.Drawing;
import org.twinq.comparison.internal.plot.SweepCharts;
import org.twinq.comparison.internal.result.Replications;
import org.twinq.comparison.internal.result.SweepResult;
import org.twinq.comparison.internal.result.Table;
import org.twinq.comparison.internal.scenario.Plan;
import org.twinq.comparison.internal.scenario.Planned;
import org.twinq.comparison.internal.scenario.Yamls;
import org.twinq.comparison.result.Check;
import org.twinq.comparison.result.Metric;
import org.twinq.comparison.result.PointResult;
import org.twinq.comparison.result.Results;
import org.twinq.comparison.result.Scope;
import org.twinq.comparison.result.Subject;
import org.twinq.core.QueueSeries;
import org.twinq.core.internal.output.AtomicFile;
import org.twinq.core.internal.text.Noted;
import org.twinq.core.internal.text.Spelling;

/** A plan and its runs, as users read them. */
public final class FinishedScenario implements Results {
    private final Plan plan;
    private final SweepResult runs;
    private final List<Check> checks;
    private final Map<String, AtomicFile.Content<Writer>> files;

    public FinishedScenario(Plan plan, SweepResult runs) {
        this.plan = plan;
        this.runs = runs;
        checks = plan.requirements().stream()
                .flatMap(requirement -> requirement.check(runs).stream())
                .toList();
        files = ResultFiles.of(runs);
    }

    /** The one implementation of the public interface. */
    public static FinishedScenario of(Results results) {
        return (FinishedScenario) results;
    }

    /** Of the figures that the results of a scenario may have. */
    public static List<String> figureNames(Planned scenario) {
        return figureNames(Plan.of(scenario));
    }

    public static List<String> figureNames(Plan plan) {
        Presentation presentation = plan.first().presentation();
        return Stream.concat(
                        presentation.figureNames().stream(),
                        plan.points().size() > 1
                                ? presentation.columns().stream().map(SweepCharts::name)
                                : Stream.empty())
                .toList();
    }

    /** Of the figures that these results may have. */
    public List<String> figureNames() {
        return figureNames(plan);
    }

    /** The bench's own figures, of the first run. */
    public List<Drawing> figures() {
        return plan.first().presentation().figures(runs.firstPoint());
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

    /** That of the first point. */
    public Experiment experiment() {
        return plan.first();
    }

    /** The first point's runs, with their tables. */
    public Replications firstRuns() {
        return runs.firstPoint();
    }

    @Override
    public String title() {
        return plan.title();
    }

    @Override
    public String headline() {
        int last = runs.points().size() - 1;
        long missed = checks.stream().filter(check -> !check.passed()).count();
        return (missed > 0 ? missed + " of " + Spelling.count(checks.size(), "check") + " missed. " : "")
                + (last == 0 ? headline(0) : "First " + pointAndHeadline(0) + " Last " + pointAndHeadline(last));
    }

    @Override
    public List<String> notes() {
        return Noted.join(plan.notes(), runs.notes());
    }

    @Override
    public List<Check> checks() {
        return checks;
    }

    @Override
    public List<PointResult> points() {
        return List.copyOf(runs.points());
    }

    @Override
    public List<Metric> mainMetrics() {
        return plan.first().presentation().columns();
    }

    @Override
    public int reusedRuns() {
        return (int) runs.runs().filter(Replications.Run::reused).count();
    }

    @Override
    public double[] times() {
        return group(firstPoint().busiest(), Subject.TRAFFIC, Table.Quantity.INFLOW)
                .x()
                .clone();
    }

    @Override
    public double[] inflow(Scope scope) {
        return column(scope, Subject.TRAFFIC, Table.Quantity.INFLOW);
    }

    @Override
    public QueueSeries series(Scope scope, Subject subject) {
        return new QueueSeries(
                column(scope, subject, Table.Quantity.QUEUE), column(scope, subject, Table.Quantity.OUTFLOW));
    }

    @Override
    public double[] delay(Scope scope, Subject subject) {
        return column(scope, subject, Table.Quantity.DELAY);
    }

    @Override
    public double[] loss(Scope scope, Subject subject) {
        return column(scope, subject, Table.Quantity.LOSS);
    }

    @Override
    public double[] latency(Scope scope, Subject subject) {
        return column(scope, subject, Table.Quantity.LATENCY);
    }

    @Override
    public String scenarioYaml() {
        return Yamls.write(plan.complete());
    }

    @Override
    public List<Path> inputs() {
        return plan.inputs();
    }

    @Override
    public List<String> fileNames() {
        return List.copyOf(files.keySet());
    }

    @Override
    public void writeFile(String name, Writer out) throws IOException {
        AtomicFile.Content<Writer> content = files.get(name);
        if (content == null) {
            throw new IllegalArgumentException(Spelling.unknown("file", name, files.keySet()));
        }
        content.writeTo(out);
    }

    private String headline(int point) {
        return plan.points()
                .get(point)
                .experiment()
                .presentation()
                .headline(runs.points().get(point));
    }

    private String pointAndHeadline(int point) {
        return "point (" + runs.points().get(point).label() + "): "
                + WordUtils.uncapitalize(headline(point), new char[] {'\n'});
    }

    private double[] column(Scope scope, Subject subject, Table.Quantity quantity) {
        return group(scope, subject, quantity).column(subject, quantity).clone();
    }

    private Table.Group group(Scope scope, Subject subject, Table.Quantity quantity) {
        return runs.firstRun().tables().stream()
                .flatMap(table -> table.groups().stream())
                .filter(group -> group.scope().equals(scope)
                        && group.find(subject, quantity).isPresent())
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "the first run has no " + Spelling.word(quantity) + " of " + subject + " at " + scope));
    }
}
