package org.twinq.reports.internal.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.text.WordUtils;
import org.twinq.comparison.Scenario;
import org.twinq.comparison.internal.plot.Drawing;
import org.twinq.comparison.internal.plot.Topology;
import org.twinq.comparison.internal.report.FinishedScenario;
import org.twinq.comparison.result.Check;
import org.twinq.comparison.result.Metric;
import org.twinq.comparison.result.PointResult;
import org.twinq.comparison.result.QueueMetrics;
import org.twinq.comparison.result.Results;

/** The report of one scenario. */
public final class RunPage {
    private static final int MOST_SCENARIO_LINES = 150;
    private static final Map<Metric, String> MEANINGS = Map.of(
            QueueMetrics.ERROR_RELATIVE_TO_MAX,
            "The root-mean-square gap between the two queues, over the packets' largest queue.",
            QueueMetrics.MAX_OCCUPANCY_ERROR,
            "How far the model's peak queue is from the simulated peak, as a percentage of the simulated peak.",
            QueueMetrics.MEAN_RELATIVE_OUTFLOW_ERROR,
            "The mean relative gap between the outflows, over the bins in which packets left.",
            QueueMetrics.GLOBAL_RELATIVE_ERROR,
            "The Euclidean norm of the gap between the outflows, over that of the packets' outflow.",
            QueueMetrics.MAX_DELAY_GAP,
            "The largest gap between the two queues, as time at the link's rate.",
            QueueMetrics.MEAN_DELAY_ERROR,
            "How far the model's mean delay is from the packets', as a percentage of theirs. A delay runs from arrival to the departure of the last bit.",
            QueueMetrics.P99_DELAY_ERROR,
            "The same for the delay that 99% of the admitted packets stay within.");

    private RunPage() {}

    /** Those that the page of a scenario may give. */
    public static List<String> fileNames(Scenario scenario) {
        return HtmlReport.names(FinishedScenario.figureNames(scenario), false);
    }

    /** Those that the page of these results may give. */
    public static List<String> fileNames(Results results) {
        return HtmlReport.names(FinishedScenario.of(results).figureNames(), false);
    }

    public static Page of(Results results) {
        PointResult first = results.firstPoint();
        List<Check> checks = results.checks();
        int replications = first.seeds().size();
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
        Map<Boolean, List<Drawing>> isMap = FinishedScenario.of(results).figures().stream()
                .collect(Collectors.partitioningBy(Topology.class::isInstance));
        isMap.getOrDefault(true, List.of())
                .forEach(map -> parts.add(Page.Part.of("Network", "", List.of(), List.of(map))));
        List<Map.Entry<String, TextTable>> tables =
                List.copyOf(ResultTables.of(results).entrySet());
        parts.add(Page.Part.of(
                "Results",
                replications > 1 ? "Means of " + replications + " runs, with their 95% confidence intervals." : "",
                List.of(tables.get(0).getValue()),
                FinishedScenario.of(results).sweepFigures()));
        boolean oneRun = replications * results.points().size() == 1;
        parts.add(Page.Part.of(
                oneRun ? "Figures" : "The first run",
                oneRun
                        ? ""
                        : "Seed " + first.seeds().get(0)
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
                List.of(ResultTables.facts(first, results.mainMetrics())),
                List.of()));
        if (results.mainMetrics().containsAll(QueueMetrics.ERRORS)) {
            parts.add(Page.Part.of(
                    "The errors",
                    "The first four are from section 5.2 of F. Coltraro, A logistic queue model for network traffic modeling and simulation.",
                    List.of(new TextTable(
                            List.of("Error", "Meaning"),
                            results.mainMetrics().stream()
                                    .filter(MEANINGS::containsKey)
                                    .map(error -> List.of(error.label(), MEANINGS.getOrDefault(error, "")))
                                    .toList(),
                            2)),
                    List.of()));
        }
        String yaml = results.scenarioYaml();
        parts.add(Page.Part.code(
                "Scenario",
                "With every default filled in, it is scenario.yaml beside this report.",
                yaml.lines().count() > MOST_SCENARIO_LINES ? "" : yaml));
        return new Page(results.title(), results.headline(), results.notes(), parts);
    }
}
