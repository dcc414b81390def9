package org.twinq.reports.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.twinq.comparison.internal.bench.routers.RouterBench;
import org.twinq.comparison.internal.bench.routers.RouterExperiment;
import org.twinq.comparison.internal.plot.Axis;
import org.twinq.comparison.internal.plot.Chart;
import org.twinq.comparison.internal.plot.Colour;
import org.twinq.comparison.internal.plot.Curve;
import org.twinq.comparison.internal.plot.SweepCharts;
import org.twinq.comparison.result.Estimate;
import org.twinq.comparison.result.Measure;
import org.twinq.comparison.result.Metric;
import org.twinq.comparison.result.PointResult;
import org.twinq.comparison.result.Scope;
import org.twinq.comparison.result.Subject;
import org.twinq.fluid.internal.theory.SharedBuffer;
import org.twinq.reports.internal.page.Page;

/** The shared-buffer queue of Vitali et al., with simulated points on its curves. */
final class RouterStudy {
    private static final Subject THEORY = RouterExperiment.THEORY;
    private static final Scope ROUTER = RouterExperiment.router("router");
    private static final List<Curve.Style> STYLES =
            List.of(Curve.Style.LINE, Curve.Style.DASHED, Curve.Style.DOTTED, Curve.Style.DASH_DOTTED);
    private static final String OUTPUTS = "loads.outputs";
    private static final String PLACES = "places";
    private static final String NETWORK = "studies/shared-buffer-network";

    private RouterStudy() {}

    static Study.Findings run(StudyRunner runner) {
        StudyRunner.Outcome one = runner.run("shared-buffer", "duration=20s");
        StudyRunner.Outcome equal =
                runner.run("shared-buffer-equal", "duration=3s", "warmup=1s", "sweep.loads.total=[1, 4]");
        StudyRunner.Outcome unequal =
                runner.run("shared-buffer-unequal", "duration=3s", "warmup=1s", "sweep.loads.total=[1, 4]");
        StudyRunner.Outcome ample = runner.run("shared-buffer-network", "duration=60s");
        StudyRunner.Outcome scarce = runner.run(
                "shared-buffer-network-scarce",
                NETWORK,
                ample.scenario().workload().network().links().stream()
                        .map(link -> "links." + link.name() + ".rate=1Mb/s")
                        .toList(),
                "duration=60s");
        Predicate<PointResult> inFigure2 = point -> swept(point, OUTPUTS) <= 4 && swept(point, PLACES) != 8;
        return new Study.Findings(
                claims(one, equal, ample, scarce),
                List.of(
                        Page.Part.of(
                                "One router",
                                "Lines are the theory, and points the simulation.",
                                List.of(),
                                List.of(
                                        family(2, equal, inFigure2, true, true),
                                        family(3, equal, point -> true, true, false),
                                        family(4, unequal, point -> true, false, true),
                                        family(5, unequal, point -> true, false, false))),
                        Page.Part.of(
                                "Their network of three routers",
                                "The theory takes the routers as independent. In the simulation a packet keeps its size from link to link, and each router sees the others' real departures.",
                                List.of(),
                                List.of(
                                        rates(
                                                7,
                                                "The rate of each link, at capacities of 3 Mb/s.",
                                                ample,
                                                Scope.Level.LINK,
                                                List.of(RouterExperiment.OUTFLOW)),
                                        rates(
                                                8,
                                                "The input (solid), output (dashed) and lost (dotted) rate of each router, at capacities of 1 Mb/s.",
                                                scarce,
                                                Scope.Level.ROUTER,
                                                List.of(
                                                        RouterExperiment.INFLOW,
                                                        RouterExperiment.OUTFLOW,
                                                        RouterExperiment.LOST))))));
    }

    private static int swept(PointResult point, String key) {
        return Integer.parseInt(Objects.requireNonNull(point.swept().get(key)));
    }

    /** A curve for each N and K. Whichever has more values gets the colours, and the other the line styles. */
    private static Chart family(
            int number, StudyRunner.Outcome outcome, Predicate<PointResult> shown, boolean equal, boolean transfer) {
        SweepCharts charts = new SweepCharts(outcome.results().points());
        Map<List<Integer>, List<PointResult>> groups = outcome.results().points().stream()
                .filter(shown)
                .collect(Collectors.groupingBy(
                        point -> List.of(swept(point, OUTPUTS), swept(point, PLACES)),
                        LinkedHashMap::new,
                        Collectors.toList()));
        int coloured = equal ? 0 : 1;
        BiFunction<List<Integer>, Integer, String> name = (key, part) -> (part == 0 ? "N = " : "K = ") + key.get(part);
        List<String> styles = groups.keySet().stream()
                .map(key -> name.apply(key, 1 - coloured))
                .distinct()
                .toList();
        List<Curve> curves = new ArrayList<>();
        groups.keySet().stream()
                .map(key -> name.apply(key, coloured))
                .distinct()
                .forEach(label -> curves.add(Curve.legendEntry(label)));
        styles.forEach(label -> curves.add(
                Curve.legendEntry(label).coloured(Colour.Fixed.BLACK).styled(STYLES.get(styles.indexOf(label)))));
        groups.forEach((key, points) -> {
            int places = key.get(1);
            DoubleBinaryOperator value = (blocking, length) -> transfer ? 1 - blocking : length / places;
            String label = name.apply(key, 0) + ", " + name.apply(key, 1);
            double[] totals = points.stream().mapToDouble(charts::position).toArray();
            curves.add(Curve.of(label, Curve.span(0, StatUtils.max(totals), 121), total -> {
                        SharedBuffer theory = SharedBuffer.of(
                                RouterBench.loads(key.get(0), total, equal).stream()
                                        .mapToDouble(Double::doubleValue)
                                        .toArray(),
                                places);
                        return value.applyAsDouble(theory.blocking(), theory.meanLength());
                    })
                    .colouredAs(name.apply(key, coloured))
                    .styled(STYLES.get(styles.indexOf(name.apply(key, 1 - coloured))))
                    .unlisted());
            curves.add(Curve.line(
                            label + ", simulated",
                            totals,
                            points.stream()
                                    .mapToDouble(point -> value.applyAsDouble(
                                            point.get(ROUTER, Subject.PACKETS, RouterExperiment.BLOCKING)
                                                    .mean(),
                                            point.get(ROUTER, Subject.PACKETS, RouterExperiment.MEAN_LENGTH)
                                                    .mean()))
                                    .toArray())
                    .colouredAs(name.apply(key, coloured))
                    .styled(Curve.Style.POINTS)
                    .unlisted());
        });
        String quantity = transfer ? "Transfer probability" : "Mean length / K";
        return new Chart(
                "vitali-figure-" + number,
                "Their figure " + number + ". " + quantity
                        + (equal ? " under equal loads." : " under loads in proportion to 1, 2, ... N."),
                Axis.of("Total load", Measure.NUMBER),
                Axis.of(quantity, Measure.NUMBER),
                curves);
    }

    private static Chart rates(
            int number, String caption, StudyRunner.Outcome outcome, Scope.Level level, List<Metric> metrics) {
        SweepCharts charts = new SweepCharts(outcome.results().points());
        List<Curve> curves = new ArrayList<>();
        for (Scope scope : outcome.point().scopes().stream()
                .filter(scope -> scope.levels().contains(level))
                .toList()) {
            String name = scope.names().get(0);
            curves.add(Curve.legendEntry(name));
            for (Metric metric : metrics) {
                Function<Subject, Curve> of = subject -> charts.curve(
                                name + " " + metric.key() + " " + subject.name(),
                                outcome.results().points(),
                                point -> point.get(scope, subject, metric))
                        .colouredAs(name)
                        .unlisted();
                curves.addAll(List.of(
                        of.apply(THEORY).styled(STYLES.get(metrics.indexOf(metric))),
                        of.apply(Subject.PACKETS).styled(Curve.Style.POINTS)));
            }
        }
        return new Chart(
                "vitali-figure-" + number,
                "Their figure " + number + ". " + caption,
                Axis.of("Places in each router", Measure.NUMBER),
                Axis.of("Rate", Measure.RATE),
                curves);
    }

    private static List<Claim> claims(
            StudyRunner.Outcome one, StudyRunner.Outcome equal, StudyRunner.Outcome ample, StudyRunner.Outcome scarce) {
        double length = one.get(RouterExperiment.PUBLISHED, RouterExperiment.MEAN_LENGTH)
                .mean();
        double right = one.get(THEORY, RouterExperiment.MEAN_LENGTH).mean();
        double gap = equal.results().points().stream()
                .mapToDouble(point ->
                        point.get(ROUTER, THEORY, RouterExperiment.BLOCKING_GAP).mean())
                .max()
                .orElseThrow();
        PointResult largest =
                ample.results().points().get(ample.results().points().size() - 1);
        double offLevel = largest.scopes().stream()
                .filter(scope -> scope.levels().contains(Scope.Level.LINK))
                .mapToDouble(scope -> largest.get(scope, Subject.PACKETS, RouterExperiment.OUTFLOW)
                                .mean()
                        / 5e5)
                .map(flows -> Math.abs(flows / Math.rint(flows) - 1))
                .max()
                .orElseThrow();
        return List.of(
                Claim.number(
                        "Section 4: blocking at loads 0.3, 0.6, 0.9 and K = 4",
                        Measure.FRACTION.format(
                                one.get(RouterExperiment.PUBLISHED, RouterExperiment.BLOCKING)
                                        .mean(),
                                4),
                        Measure.FRACTION,
                        one.get(Subject.PACKETS, RouterExperiment.BLOCKING)),
                Claim.number(
                                "Section 4: the mean length there",
                                Measure.NUMBER.format(length, 4),
                                Measure.NUMBER,
                                one.get(Subject.PACKETS, RouterExperiment.MEAN_LENGTH))
                        .unlessContradicted(
                                length,
                                right,
                                "the formula sums past K; their own distribution gives "
                                        + Measure.NUMBER.format(right, 4)),
                Claim.holds(
                        "Equation 12 and figure 2: the transfer probability under equal loads",
                        "exact",
                        "at most " + Measure.FRACTION.format(gap) + " off",
                        gap < 0.01,
                        "threshold: within one point at every simulated point"),
                Claim.holds(
                        "Figure 7: large buffers give link rates of 0.5, 1 and 1.5 Mb/s",
                        "yes",
                        "at most " + Measure.FRACTION.format(offLevel) + " off",
                        offLevel < 0.02,
                        "threshold: within 2% at the largest buffer"),
                independence("Figure 7", ample),
                independence("Figure 8", scarce));
    }

    private static Claim independence(String figure, StudyRunner.Outcome outcome) {
        Estimate errors = new Estimate(outcome.results().points().stream()
                .flatMap(point -> point.scopes().stream()
                        .flatMap(scope -> point.find(scope, THEORY, RouterExperiment.OUTFLOW_ERROR).stream()))
                .flatMapToDouble(estimate -> Arrays.stream(estimate.values()))
                .toArray());
        return Claim.holds(
                figure + ": independent routers give the link rates",
                "assumed",
                "off by " + Claim.show(errors, Measure.FRACTION),
                errors.max() < 0.05,
                "threshold: within 5% on every link at every K");
    }
}
