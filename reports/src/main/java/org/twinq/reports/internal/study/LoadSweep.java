package org.twinq.reports.internal.study;

import static org.twinq.reports.internal.study.ThesisStudy.LINK;
import static org.twinq.reports.internal.study.ThesisStudy.LOGISTIC;
import static org.twinq.reports.internal.study.ThesisStudy.NO_QUEUE;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.twinq.comparison.internal.plot.Axis;
import org.twinq.comparison.internal.plot.Chart;
import org.twinq.comparison.internal.plot.Colour;
import org.twinq.comparison.internal.plot.Curve;
import org.twinq.comparison.internal.plot.SweepCharts;
import org.twinq.comparison.result.Estimate;
import org.twinq.comparison.result.Measure;
import org.twinq.comparison.result.Metric;
import org.twinq.comparison.result.PointResult;
import org.twinq.comparison.result.QueueMetrics;
import org.twinq.comparison.result.Subject;

/** The figures and claims of the thesis's section 5.6. */
final class LoadSweep {
    private static final Axis INTENSITY = Axis.of("Intensity", Measure.FRACTION);

    private final StudyRunner.Outcome outcome;
    private final String engine;
    private final List<PointResult> points;
    private final SweepCharts charts;
    private final double[] loads;
    private final double capacity;
    private final double dt;

    LoadSweep(StudyRunner.Outcome outcome, String engine) {
        this.outcome = outcome;
        this.engine = engine;
        points = outcome.results().points();
        charts = new SweepCharts(outcome.results().points());
        loads = points.stream().mapToDouble(charts::position).toArray();
        capacity = outcome.scenario().workload().network().links().get(0).capacity(0, 1);
        dt = outcome.scenario().dt().orElseThrow();
    }

    List<Chart> figures() {

        double[] packets = means(Subject.PACKETS, QueueMetrics.MAX_QUEUE);
        double[] reach =
                Arrays.stream(loads).map(load -> capacity * estimatedGap(load)).toArray();
        Chart largest = new Chart(
                "",
                "",
                INTENSITY,
                Axis.of("Largest queue", Measure.SIZE),
                List.of(
                        Curve.line(Subject.PACKETS, loads, packets),
                        Curve.line(LOGISTIC, loads, means(LOGISTIC, QueueMetrics.MAX_QUEUE))
                                .styled(Curve.Style.MARKED_LINE),
                        Curve.line("upper edge of 3.16", loads, MathArrays.ebeAdd(packets, reach))
                                .coloured(Colour.Fixed.GREY)
                                .dashed(),
                        Curve.line("lower edge of 3.16", loads, MathArrays.ebeSubtract(packets, reach))
                                .coloured(Colour.Fixed.GREY)
                                .dashed()));
        Chart times = new Chart(
                "",
                "",
                INTENSITY,
                Axis.of("Time of a run", Measure.TIME).logarithmic(),
                List.of(
                        charts.curve("packets on " + engine, points, point -> point.seconds(Subject.PACKETS))
                                .colouredAs(Subject.PACKETS.name()),
                        charts.curve(LOGISTIC.name(), points, point -> point.seconds(LOGISTIC))));
        return List.of(
                ThesisStudy.numbered(
                        largest.withLogY(),
                        "5.10",
                        "The largest queue of both models, with the band of equation 3.16 around the packets'."),
                error("5.11", QueueMetrics.MAX_OCCUPANCY_ERROR, LOGISTIC),
                error("5.12", QueueMetrics.ERROR_RELATIVE_TO_MAX, LOGISTIC),
                error("5.13", QueueMetrics.GLOBAL_RELATIVE_ERROR, LOGISTIC, NO_QUEUE),
                error("5.14", QueueMetrics.MEAN_RELATIVE_OUTFLOW_ERROR, LOGISTIC, NO_QUEUE),
                ThesisStudy.numbered(
                        times,
                        "5.15",
                        "Times measured on this machine: the " + engine
                                + " engine with the drawing of its packets, and the logistic model's exact step."));
    }

    private Chart error(String number, Metric metric, Subject... models) {
        Chart chart = charts.of(LINK, metric, List.of(models));
        return ThesisStudy.numbered(
                new Chart("", "", INTENSITY, chart.y(), chart.curves()),
                number,
                metric.label() + " against the intensity.");
    }

    List<Claim> claims() {
        return Stream.of(size(), queues(), outflows(), speed())
                .flatMap(List::stream)
                .toList();
    }

    private List<Claim> size() {
        double[] measured = means(Subject.TRAFFIC, Metric.INTENSITY);
        Estimate packets = pooled(Subject.PACKETS, QueueMetrics.PACKETS);
        double statedBits = 500e6 * 1464 * Byte.SIZE;
        return List.of(
                Claim.holds(
                        "5.6 Shorter idle times give loads from about 45% to 85%",
                        "45% to 85%",
                        Measure.FRACTION.format(measured[0]) + " to "
                                + Measure.FRACTION.format(measured[measured.length - 1]),
                        Math.abs(measured[0] / 0.45 - 1) < 0.1
                                && Math.abs(measured[measured.length - 1] / 0.85 - 1) < 0.1,
                        "threshold: both ends within 10%"),
                Claim.about("5.6 Packet runs that finish, of 21", "18", Measure.COUNT, new Estimate(new double[] {
                            points.size()
                        }))
                        .noting(ExampleClaims.OTHER_SOFTWARE),
                Claim.about("5.6 Packets in each run", "25e6", Measure.COUNT, packets)
                        .unlessContradicted(
                                25e6,
                                ExampleClaims.IMPLIED_PACKETS * 45 / 53,
                                "even the lightest load gives "
                                        + Measure.COUNT.format(ExampleClaims.IMPLIED_PACKETS * 45 / 53)),
                Claim.about("5.6 Packets in all 21 runs", "500e6", Measure.COUNT, new Estimate(new double[] {
                            packets.mean() * points.size()
                        }))
                        .unlessContradicted(
                                500e6,
                                ExampleClaims.IMPLIED_PACKETS * 21 * 65 / 53,
                                "its loads give " + Measure.COUNT.format(ExampleClaims.IMPLIED_PACKETS * 21 * 65 / 53)),
                Claim.about("5.6 Data in all 21 runs", "6000 GB", Measure.SIZE, new Estimate(new double[] {
                            pooled(Subject.PACKETS, QueueMetrics.BITS).mean() * points.size()
                        }))
                        .unlessContradicted(
                                6000e9 * Byte.SIZE,
                                statedBits,
                                "its 500 million packets are " + Measure.SIZE.format(statedBits)
                                        + ", so it means gigabits"));
    }

    private List<Claim> queues() {
        double worst = StatUtils.max(means(LOGISTIC, QueueMetrics.MAX_OCCUPANCY_ERROR));
        double[] peakGaps = MathArrays.ebeSubtract(
                means(Subject.PACKETS, QueueMetrics.MAX_QUEUE), means(LOGISTIC, QueueMetrics.MAX_QUEUE));
        double[] delayGaps = means(LOGISTIC, QueueMetrics.MAX_DELAY_GAP);
        long peaksInside = IntStream.range(0, loads.length)
                .filter(i -> Math.abs(peakGaps[i]) / capacity <= estimatedGap(loads[i]))
                .count();
        long delaysInside = IntStream.range(0, loads.length)
                .filter(i -> delayGaps[i] <= estimatedGap(loads[i]))
                .count();
        int last = loads.length - 1;
        double largestGap = pooled(LOGISTIC, QueueMetrics.MAX_DELAY_GAP).max();
        return List.of(
                Claim.holds(
                        "5.6 The largest queues of both models are close",
                        "yes",
                        "at most " + Measure.FRACTION.format(worst) + " apart",
                        worst < 0.1,
                        "threshold: under 10% on average at every load"),
                Claim.holds(
                        "5.6 The largest queue lies in the band of equation 3.16",
                        "at every load",
                        "at " + peaksInside + " of " + loads.length,
                        peaksInside == loads.length,
                        "must hold for the means at every load"),
                Claim.holds(
                        "5.6 Equation 3.16 bounds the gap between the queues",
                        "at every load",
                        "at " + delaysInside + " of " + loads.length,
                        delaysInside == loads.length,
                        "at the highest load the delay gap is " + Measure.TIME.format(delayGaps[last])
                                + " where it suggests " + Measure.TIME.format(estimatedGap(loads[last]))),
                Claim.holds(
                        "3.3.3 The delay gap is at most dt",
                        Measure.TIME.format(dt),
                        "at most " + Measure.TIME.format(largestGap),
                        largestGap <= dt,
                        "must hold in every run"),
                trend(LOGISTIC, QueueMetrics.MAX_OCCUPANCY_ERROR, false),
                trend(LOGISTIC, QueueMetrics.ERROR_RELATIVE_TO_MAX, false));
    }

    private List<Claim> outflows() {
        double[] global = means(LOGISTIC, QueueMetrics.GLOBAL_RELATIVE_ERROR);
        double[] with = means(LOGISTIC, QueueMetrics.MEAN_RELATIVE_OUTFLOW_ERROR);
        double[] without = means(NO_QUEUE, QueueMetrics.MEAN_RELATIVE_OUTFLOW_ERROR);
        double lightest = IntStream.range(0, loads.length)
                .filter(i -> loads[i] <= 0.55)
                .mapToDouble(i -> Math.max(with[i], without[i]))
                .max()
                .orElseThrow();
        return List.of(
                trend(NO_QUEUE, QueueMetrics.GLOBAL_RELATIVE_ERROR, true),
                Claim.holds(
                        "5.6 The global error of logistic is stable",
                        "yes",
                        Measure.FRACTION.format(StatUtils.min(global)) + " to "
                                + Measure.FRACTION.format(StatUtils.max(global)),
                        StatUtils.max(global) < 1.5 * StatUtils.min(global),
                        "threshold: its means stay within a factor of 1.5"),
                Claim.about(
                        "5.6 The global error of logistic over all loads",
                        "2%",
                        Measure.FRACTION,
                        pooled(LOGISTIC, QueueMetrics.GLOBAL_RELATIVE_ERROR)),
                Claim.holds(
                        "5.6 Up to 55% load both mean outflow errors are low",
                        "yes",
                        "at most " + Measure.FRACTION.format(lightest),
                        lightest < 0.02,
                        "threshold: both under 2%"));
    }

    private List<Claim> speed() {
        Estimate packets = outcome.seconds(Subject.PACKETS);
        Estimate fluid = outcome.seconds(LOGISTIC);
        double orders = Math.log10(packets.median() / fluid.median());
        double implied = Math.log10(7.6 * 86_400 / 26.3);
        return List.of(
                Claim.about("5.6 Mean time of the logistic model", "26.3 s", Measure.TIME, fluid)
                        .noting(ExampleClaims.OTHER_SOFTWARE),
                Claim.about("5.6 Mean time of the packet simulator", "7.6 days", Measure.TIME, packets)
                        .noting(ExampleClaims.OTHER_SOFTWARE),
                Claim.about(
                                "5.6 Orders of magnitude that the logistic model gains",
                                "5",
                                Measure.NUMBER,
                                new Estimate(new double[] {orders}))
                        .unlessContradicted(
                                5,
                                implied,
                                "7.6 days over 26.3 s is " + Measure.NUMBER.format(implied, 2)
                                        + " orders; ours is against " + engine));
    }

    private Claim trend(Subject model, Metric metric, boolean rises) {
        return Claim.trend(
                "5.6 " + metric.label() + " of " + model + " with the load",
                rises,
                metric.measure(),
                loads,
                along(model, metric));
    }

    /** Equation 3.16, as a time. */
    private double estimatedGap(double load) {
        return (1 - load) * dt;
    }

    private List<Estimate> along(Subject subject, Metric metric) {
        return points.stream().map(point -> point.get(LINK, subject, metric)).toList();
    }

    private double[] means(Subject subject, Metric metric) {
        return along(subject, metric).stream().mapToDouble(Estimate::mean).toArray();
    }

    private Estimate pooled(Subject subject, Metric metric) {
        return new Estimate(along(subject, metric).stream()
                .flatMapToDouble(estimate -> Arrays.stream(estimate.values()))
                .toArray());
    }
}
