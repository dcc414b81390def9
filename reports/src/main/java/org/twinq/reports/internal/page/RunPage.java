package org.twinq.reports.internal.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;
import org.twinq.comparison.internal.bench.Experiment;
import org.twinq.comparison.internal.bench.queue.QueueExperiment;
import org.twinq.comparison.internal.plot.Drawing;
import org.twinq.comparison.internal.plot.SweepCharts;
import org.twinq.comparison.internal.plot.Topology;
import org.twinq.comparison.internal.result.Replications;
import org.twinq.comparison.internal.result.SweepResult;
import org.twinq.comparison.internal.scenario.Plan;
import org.twinq.comparison.internal.scenario.Yamls;
import org.twinq.comparison.result.Check;
import org.twinq.comparison.result.Metric;
import org.twinq.comparison.result.QueueMetrics;
import org.twinq.core.internal.text.Spelling;

/** The report of one scenario. */
public final class RunPage {
    private static final int MOST_SCENARIO_LINES = 150;
    private static final Map<Metric, String> MEANINGS = Map.of(
            QueueMetrics.ERROR_RELATIVE_TO_MAX,
                    "The root-mean-square gap between the two queues, over the packets' largest queue.",
            QueueMetrics.MAX_OCCUPANCY_ERROR, "The gap between the two largest queues, over the packets'.",
            QueueMetrics.MEAN_RELATIVE_OUTFLOW_ERROR,
                    "The mean relative gap between the outflows, over the bins in which packets left.",
            QueueMetrics.GLOBAL_RELATIVE_ERROR,
                    "The Euclidean norm of the gap between the outflows, over that of the packets' outflow.",
            QueueMetrics.MAX_DELAY_GAP, "The largest gap between the two queues, as time at the link's rate.");

    private RunPage() {}

    /** Of the figures that the page may have. */
    public static List<String> figureNames(Plan scenario) {
        return Stream.concat(
                        scenario.first().presentation().figureNames().stream(),
                        scenario.points().size() > 1
                                ? scenario.first().presentation().columns().stream()
                                        .map(SweepCharts::name)
                                : Stream.empty())
                .toList();
    }

    public static Page of(Plan scenario, SweepResult results, List<Check> checks) {
        Experiment experiment = scenario.first();
        Replications first = results.firstPoint();
        List<Page.Part> parts = new ArrayList<>();
        if (!checks.isEmpty()) {
            parts.add(Page.Part.of(
                    "Checks",
                    "",
                    List.of(new TextTable(
                            List.of("Check", "Outcome", "Detail"),
                            checks.stream()
                                    .sorted(Comparator.comparing(Check::passed))
                                    .map(check ->
                                            List.of(check.name(), check.passed() ? "met" : "MISSED", check.detail()))
                                    .toList(),
                            3)),
                    List.of()));
        }
        Map<Boolean, List<Drawing>> isMap = experiment.presentation().figures(first).stream()
                .collect(Collectors.partitioningBy(Topology.class::isInstance));
        isMap.getOrDefault(true, List.of())
                .forEach(map -> parts.add(Page.Part.of("Network", "", List.of(), List.of(map))));
        List<Map.Entry<String, TextTable>> tables = List.copyOf(
                ResultTables.of(results, experiment.presentation().columns()).entrySet());
        parts.add(Page.Part.of(
                "Results",
                scenario.replications() > 1
                        ? "Means of " + scenario.replications() + " runs, with their 95% confidence intervals."
                        : "",
                List.of(tables.get(0).getValue()),
                results.points().size() > 1 ? sweepCharts(results, experiment) : List.of()));
        boolean oneRun = results.runs().count() == 1;
        parts.add(Page.Part.of(
                oneRun ? "Figures" : "The first run",
                oneRun
                        ? ""
                        : "Seed " + first.runs().get(0).seed()
                                + (first.swept().isEmpty() ? "." : ", at " + first.label() + "."),
                List.of(),
                isMap.getOrDefault(false, List.of())));
        tables.stream()
                .skip(1)
                .forEach(table -> parts.add(
                        Page.Part.of(WordUtils.capitalize(table.getKey()), "", List.of(table.getValue()), List.of())));
        parts.add(Page.Part.of(
                "Traffic",
                first.swept().isEmpty() ? "" : "At " + first.label() + ".",
                List.of(ResultTables.facts(first, experiment.presentation().columns())),
                List.of()));
        if (experiment instanceof QueueExperiment) {
            parts.add(Page.Part.of(
                    "The errors",
                    "The first four are from section 5.2 of F. Coltraro, A logistic queue model for network traffic modeling and simulation.",
                    List.of(new TextTable(
                            List.of("Error", "Meaning"),
                            QueueMetrics.ERRORS.stream()
                                    .map(error -> List.of(error.label(), MEANINGS.getOrDefault(error, "")))
                                    .toList(),
                            2)),
                    List.of()));
        }
        String yaml = Yamls.write(scenario.complete());
        parts.add(Page.Part.code(
                "Scenario",
                "With every default filled in, it is scenario.yaml beside this report.",
                yaml.lines().count() > MOST_SCENARIO_LINES ? "" : yaml));
        return new Page(
                scenario.title(),
                lead(scenario, results, checks),
                Stream.concat(scenario.notes().stream(), results.notes().stream())
                        .toList(),
                parts);
    }

    private static List<Drawing> sweepCharts(SweepResult results, Experiment experiment) {
        SweepCharts charts = new SweepCharts(results);
        List<Drawing> errors = charts.all(experiment.presentation().columns().stream()
                .filter(Metric::error)
                .toList());
        return Stream.concat(
                        errors.stream(),
                        charts
                                .all(experiment.presentation().columns().stream()
                                        .filter(metric -> !metric.error())
                                        .toList())
                                .stream())
                .toList();
    }

    private static String lead(Plan scenario, SweepResult results, List<Check> checks) {
        int last = results.points().size() - 1;
        IntFunction<String> headline = point -> scenario.points()
                .get(point)
                .experiment()
                .presentation()
                .headline(results.points().get(point));
        long missed = checks.stream().filter(check -> !check.passed()).count();
        String result = last == 0
                ? headline.apply(0)
                : "First point (" + results.firstPoint().label() + "): "
                        + WordUtils.uncapitalize(headline.apply(0), new char[] {'\n'}) + " Last point ("
                        + results.points().get(last).label() + "): "
                        + WordUtils.uncapitalize(headline.apply(last), new char[] {'\n'});
        return (missed > 0 ? missed + " of " + Spelling.count(checks.size(), "check") + " missed. " : "") + result;
    }
}
