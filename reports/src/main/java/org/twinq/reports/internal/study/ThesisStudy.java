package org.twinq.reports.internal.study;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.twinq.comparison.Scenario;
import org.twinq.comparison.internal.bench.queue.QueueFigures;
import org.twinq.comparison.internal.plot.Axis;
import org.twinq.comparison.internal.plot.Chart;
import org.twinq.comparison.internal.plot.Colour;
import org.twinq.comparison.internal.plot.Curve;
import org.twinq.comparison.internal.plot.SweepCharts;
import org.twinq.comparison.result.Measure;
import org.twinq.comparison.result.QueueMetrics;
import org.twinq.comparison.result.Scope;
import org.twinq.comparison.result.Subject;
import org.twinq.reports.internal.page.Page;

/** The runs behind chapters 3 to 5 of the thesis. */
final class ThesisStudy {
    static final Subject LOGISTIC = Subject.model("logistic");
    static final Subject NO_QUEUE = Subject.model("no-queue");
    static final Scope LINK = Scope.link("link");

    private static final Map<String, String> JOURNAL = Map.ofEntries(
            Map.entry("5.1", "2"),
            Map.entry("5.4", "3"),
            Map.entry("5.5", "4"),
            Map.entry("5.6", "5"),
            Map.entry("5.7", "6"),
            Map.entry("5.8", "7"),
            Map.entry("5.9", "8"),
            Map.entry("5.10", "10"),
            Map.entry("5.11", "11a"),
            Map.entry("5.12", "11b"),
            Map.entry("5.13", "11c"),
            Map.entry("5.14", "11d"),
            Map.entry("5.15", "9"),
            Map.entry("6.3", "13"),
            Map.entry("6.4", "14"));

    private ThesisStudy() {}

    static Study.Findings run(StudyRunner runner) {
        StudyRunner.Outcome user = runner.run("thesis-one-user");
        StudyRunner.Outcome example =
                runner.run("thesis-example", "thesis", List.of("replications=10"), "duration=4h", "replications=4");
        LoadSweep loads = new LoadSweep(
                runner.run(
                        "thesis-loads",
                        "studies/thesis-loads",
                        List.of("engine=" + runner.engine()),
                        "duration=2h",
                        "replications=2"),
                runner.engine());
        StudyRunner.Outcome steps = runner.run(
                "thesis-dt",
                "studies/thesis-dt",
                List.of("engine=" + runner.engine()),
                "duration=2h",
                "replications=1");
        SweepCharts byStep = new SweepCharts(steps.results().points());
        List<Subject> models = steps.point().models();
        return new Study.Findings(
                Stream.concat(new ExampleClaims(example, user).all().stream(), loads.claims().stream())
                        .toList(),
                List.of(
                        Page.Part.of("The model", "", List.of(), EquationFigures.all()),
                        Page.Part.of(
                                "One video user",
                                "",
                                List.of(),
                                List.of(
                                        packets(user),
                                        numbered(
                                                user.figures().inflow().only("inflow"),
                                                "5.2",
                                                "The flow of that user in bins of 60 s."))),
                        example.part(
                                "The illustrative example, on DSOL. The figures show the first replication.",
                                exampleFigures(example)),
                        Page.Part.of(
                                "Loads from 45% to 85%",
                                "Means over the replications, with 95% confidence bands.", List.of(), loads.figures()),
                        Page.Part.of(
                                "Beyond the thesis: the error against dt",
                                "All steps are judged on one grid of 5 minutes. The published alpha hides a time constant of about a second, so the logistic models stop converging where the point queue goes on.",
                                List.of(),
                                List.of(
                                        byStep.of(LINK, QueueMetrics.ERROR_RELATIVE_TO_MAX, models)
                                                .titled(
                                                        "error-against-dt",
                                                        "Each model's error relative to the maximum against dt."),
                                        byStep.of(LINK, QueueMetrics.GLOBAL_RELATIVE_ERROR, models)
                                                .titled(
                                                        "outflow-error-against-dt",
                                                        "Each model's global outflow error against dt.")))));
    }

    /** The chart under its number in the thesis, with that of the journal version where it has one. */
    static Chart numbered(Chart chart, String number, String caption) {
        return chart.titled(
                "figure-" + number,
                "Figure " + number
                        + (JOURNAL.containsKey(number) ? " (journal figure " + JOURNAL.get(number) + "). " : ". ")
                        + caption);
    }

    private static Chart packets(StudyRunner.Outcome user) {
        Scenario scenario = user.scenario();
        DoubleStream.Builder times = DoubleStream.builder();
        DoubleStream.Builder sizes = DoubleStream.builder();
        scenario.workload().packets(scenario.seed(), scenario.horizon()).drain(batch -> {
            Arrays.stream(batch.times(), 0, batch.size()).forEach(times);
            Arrays.stream(batch.bits(), 0, batch.size()).forEach(sizes);
        });
        List<Curve> curves = List.of(
                Curve.line("packet", times.build().toArray(), sizes.build().toArray())
                        .coloured(Colour.Fixed.BLUE)
                        .styled(Curve.Style.STEMS)
                        .unlisted(),
                Curve.of("run", new double[] {0, scenario.horizon()}, time -> 0)
                        .coloured(Colour.Fixed.BLUE)
                        .unlisted());
        return numbered(
                new Chart("", "", Axis.TIME, Axis.of("Packet size", Measure.SIZE), curves),
                "5.1",
                "The packets of one video user over two hours, a line for each.");
    }

    private static List<Chart> exampleFigures(StudyRunner.Outcome example) {
        QueueFigures figures = example.figures();
        List<Subject> packets = List.of(Subject.PACKETS);
        List<Subject> logistic = List.of(LOGISTIC);
        return List.of(
                numbered(
                        figures.inflow(),
                        "5.4",
                        "The inflow. Its standard deviation is "
                                + Measure.RATE.format(example.get(Subject.TRAFFIC, QueueMetrics.INFLOW_SD)
                                        .values()[0])
                                + "."),
                numbered(figures.queues(packets), "5.5", "The queue of the packet simulator."),
                numbered(figures.queues(logistic), "5.6", "The queue of the logistic model."),
                numbered(figures.peak(List.of(Subject.PACKETS, LOGISTIC)), "5.7", "Both queues around the maximum."),
                numbered(figures.outflows(packets), "5.8", "The outflow of the packet simulator."),
                numbered(figures.outflows(logistic), "5.9", "The outflow of the logistic model."));
    }
}
