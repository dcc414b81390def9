package org.twinq.reports.internal.study;

import static org.twinq.reports.internal.study.ThesisStudy.LOGISTIC;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinq.comparison.internal.plot.Axis;
import org.twinq.comparison.internal.plot.Chart;
import org.twinq.comparison.internal.plot.Drawing;
import org.twinq.comparison.internal.plot.SweepCharts;
import org.twinq.comparison.internal.plot.Topology;
import org.twinq.comparison.result.Estimate;
import org.twinq.comparison.result.Measure;
import org.twinq.comparison.result.Metric;
import org.twinq.comparison.result.PointResult;
import org.twinq.comparison.result.QueueMetrics;
import org.twinq.comparison.result.Scope;
import org.twinq.comparison.result.Subject;
import org.twinq.reports.internal.page.Page;
import org.twinq.reports.internal.page.ResultTables;
import org.twinq.reports.internal.page.TextTable;

/**
 * The digital twin of the thesis's chapter 6: as stated, at a thousandth of the rates, and a window packet by packet.
 */
final class CaseStudy {
    private static final String FILE = "studies/case-study";
    private static final String SCALED = "studies/case-study-scaled";
    private static final String WITHOUT_PRIORITY = "traffic.4=";
    private static final List<Subject> PAIR = List.of(Subject.PACKETS, LOGISTIC);

    private CaseStudy() {}

    static Study.Findings run(StudyRunner runner) {
        String engine = "engine=" + runner.engine();
        StudyRunner.Outcome stated = runner.run("case-study", "duration=10min");
        StudyRunner.Outcome plain =
                runner.run("case-study-scaled", SCALED, List.of(engine, WITHOUT_PRIORITY), "duration=20min");
        StudyRunner.Outcome priority =
                runner.run("case-study-scaled-priority", SCALED, List.of(engine), "duration=20min");
        StudyRunner.Outcome window = runner.run(
                "case-study-window",
                FILE,
                List.of(engine, "sweep=", WITHOUT_PRIORITY, "duration=60s", "dt=1s"),
                "duration=0.5s",
                "dt=50ms");
        Chart sweep = new SweepCharts(stated.results().points())
                .of(Scope.OVERALL, QueueMetrics.MAX_LATENCY, List.of(Subject.model("point"), LOGISTIC));
        return new Study.Findings(
                Stream.concat(claims(stated).stream(), Stream.of(impossible(window)))
                        .toList(),
                List.of(
                        Page.Part.of(
                                "As stated",
                                "Four flows of 12.5 Gb/s from individual users, without packets.",
                                List.of(),
                                List.of(
                                        stated.figures()
                                                .topology()
                                                .titled(
                                                        "case-study-topology",
                                                        "The network without a priority flow, with each link's load."),
                                        ThesisStudy.numbered(
                                                stated.figures().latency(List.of(LOGISTIC)),
                                                "6.3",
                                                "The expected latency from region o to region d."),
                                        ThesisStudy.numbered(
                                                new Chart(
                                                        "",
                                                        "",
                                                        Axis.of("Priority flow", Measure.RATE),
                                                        sweep.y(),
                                                        sweep.curves()),
                                                "6.4",
                                                "The largest expected latency against the priority flow. The core link saturates at 50 Gb/s."))),
                        compared(
                                "At a thousandth of the rates",
                                "With Mb/s for Gb/s and 23 users in each flow, queues form.",
                                "scaled",
                                plain,
                                !runner.isQuick()),
                        compared(
                                "At a thousandth of the rates, with a priority flow",
                                "The priority flow sends 40 Mb/s.",
                                "scaled-priority",
                                priority,
                                !runner.isQuick()),
                        compared(
                                "At full rate, packet by packet",
                                "The first "
                                        + Measure.TIME.format(window.scenario().horizon())
                                        + " of the same day. Its queues are a few packets long, which no fluid model sees.",
                                "window",
                                window,
                                false)));
    }

    private static Page.Part compared(
            String heading, String text, String prefix, StudyRunner.Outcome outcome, boolean everyLink) {
        Map<String, TextTable> tables = ResultTables.of(outcome.results());
        Topology topology = outcome.figures().topology();
        Chart latency = outcome.figures().latency(PAIR);
        List<Drawing> figures = new ArrayList<>(List.of(
                topology.titled(prefix + "-topology", topology.caption()),
                latency.titled(prefix + "-latency", latency.caption())));
        for (Scope link : everyLink ? outcome.point().mainScopes() : List.<Scope>of()) {
            Chart queues = outcome.figures(link).queues(PAIR);
            figures.add(queues.titled(prefix + "-queue-" + link.names().get(0), queues.caption()));
        }
        return Page.Part.of(
                heading,
                text,
                Stream.of("overall", "links", "classes")
                        .flatMap(kind -> Stream.ofNullable(tables.get(kind)))
                        .toList(),
                figures);
    }

    private static List<Claim> claims(StudyRunner.Outcome stated) {
        SweepCharts charts = new SweepCharts(stated.results().points());
        List<PointResult> points = stated.results().points();
        DoubleFunction<Estimate> latencyAt = rate -> points.stream()
                .filter(point -> charts.position(point) == rate)
                .findFirst()
                .orElseThrow()
                .get(Scope.OVERALL, LOGISTIC, QueueMetrics.MAX_LATENCY);
        double[] latencies = points.stream()
                .mapToDouble(point -> point.get(Scope.OVERALL, LOGISTIC, QueueMetrics.MAX_LATENCY)
                        .mean())
                .toArray();
        double takeOff = IntStream.range(0, latencies.length)
                .filter(i -> latencies[i] > 2 * latencyAt.apply(18e9).mean())
                .mapToDouble(i -> charts.position(points.get(i)))
                .findFirst()
                .orElse(Double.NaN);
        double flowRate = 10_000
                * stated.scenario()
                        .workload()
                        .flows()
                        .get(0)
                        .traffic()
                        .meanRate()
                        .orElseThrow();
        return List.of(
                Claim.about("6.3 A flow of 10,000 users offers", "12.5 Gb/s", Measure.RATE, new Estimate(new double[] {
                            flowRate
                        }))
                        .unlessContradicted(
                                12.5e9,
                                flowRate,
                                "tables 5.1 and 5.2 give " + Measure.RATE.format(flowRate)
                                        + "; the scenario takes 23,200 users"),
                Claim.about(
                        "6.3 Load of the core link",
                        "50%",
                        Measure.FRACTION,
                        stated.point().get(Scope.link("core"), Subject.TRAFFIC, Metric.INTENSITY)),
                Claim.about("6.3 Largest expected latency", "0.2 s", Measure.TIME, latencyAt.apply(0))
                        .noting("the busiest link has a load of "
                                + Measure.FRACTION.format(stated.get(Subject.TRAFFIC, Metric.INTENSITY)
                                        .mean()) + " and a largest queue of "
                                + Measure.SIZE.format(stated.get(LOGISTIC, QueueMetrics.MAX_QUEUE)
                                        .mean())),
                Claim.about(
                                "6.3 Time to solve the day, given its rates",
                                "2 min",
                                Measure.TIME,
                                stated.point().seconds(LOGISTIC))
                        .noting(ExampleClaims.OTHER_SOFTWARE),
                Claim.holds(
                        "6.4 The latency grows with the priority flow",
                        "yes",
                        Measure.TIME.format(latencies[0]) + " to "
                                + Measure.TIME.format(latencies[latencies.length - 1]),
                        IntStream.range(1, latencies.length).allMatch(i -> latencies[i] > latencies[i - 1]),
                        "must hold at every step of the sweep"),
                Claim.about(
                        "6.4 Largest expected latency under a priority flow of 18 Gb/s",
                        "0.5 s",
                        Measure.TIME,
                        latencyAt.apply(18e9)),
                Claim.about(
                                "6.4 The latency takes off at a priority flow of",
                                "18 Gb/s",
                                Measure.RATE,
                                new Estimate(new double[] {takeOff}))
                        .noting("ours is the first step at which it has doubled"));
    }

    private static Claim impossible(StudyRunner.Outcome window) {
        double packets = window.point()
                .get(Scope.link("core"), Subject.PACKETS, QueueMetrics.PACKETS)
                .mean();
        double seconds = window.seconds(Subject.PACKETS).mean();
        double day = seconds * 86_400 / window.scenario().horizon();
        return Claim.holds(
                "6 A packet simulation at these rates is impossible",
                "impossible",
                Measure.COUNT.format(packets) + " packets in " + Measure.TIME.format(seconds),
                day > 30 * 86_400,
                "threshold: a day takes over the month that the thesis waited; at this pace it takes "
                        + Measure.TIME.format(day, 2));
    }
}
