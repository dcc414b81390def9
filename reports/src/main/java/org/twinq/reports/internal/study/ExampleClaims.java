package org.twinq.reports.internal.study;

import static org.twinq.reports.internal.study.ThesisStudy.LOGISTIC;
import static org.twinq.reports.internal.study.ThesisStudy.NO_QUEUE;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.twinq.comparison.result.Estimate;
import org.twinq.comparison.result.Measure;
import org.twinq.comparison.result.Metric;
import org.twinq.comparison.result.QueueMetrics;
import org.twinq.comparison.result.Subject;

/**
 * The claims of the thesis's section 5.5.
 *
 * @param user one user with the parameters of its tables 5.1 and 5.2
 */
record ExampleClaims(StudyRunner.Outcome example, StudyRunner.Outcome user) {
    /** Two days at the stated 6 Mb/s, in packets of 1464 B. */
    static final double IMPLIED_PACKETS = 2 * 86_400 * 6e6 / (1464 * 8);

    static final String OTHER_SOFTWARE = "it timed MATLAB and Simulink on another machine";

    List<Claim> all() {
        return Stream.of(traffic(), accuracy(), speed()).flatMap(List::stream).toList();
    }

    private double capacity() {
        return example.scenario().workload().network().links().get(0).capacity(0, 1);
    }

    private List<Claim> traffic() {
        double tableRate =
                10 * user.scenario().workload().flows().get(0).meanRate(0, 1).orElseThrow();
        Estimate peak = example.get(NO_QUEUE, QueueMetrics.MAX_OUTFLOW);
        return List.of(
                Claim.about(
                                "5.5 Ten users of tables 5.1 and 5.2 offer",
                                "6 Mb/s",
                                Measure.RATE,
                                new Estimate(new double[] {tableRate}))
                        .unlessContradicted(
                                6e6,
                                tableRate,
                                "the tables give " + Measure.RATE.format(tableRate) + ", a load of "
                                        + Measure.FRACTION.format(tableRate / capacity())),
                Claim.number("5.5 Intensity", "53%", Measure.FRACTION, example.get(Subject.TRAFFIC, Metric.INTENSITY))
                        .noting("by construction, as the idle time is set for it"),
                Claim.number(
                        "5.5 Standard deviation of the inflow",
                        "2.53 Mb/s",
                        Measure.RATE,
                        example.get(Subject.TRAFFIC, QueueMetrics.INFLOW_SD)),
                Claim.number(
                        "5.5 Alpha, per Mb",
                        "0.05",
                        Measure.NUMBER,
                        new Estimate(MathArrays.scale(
                                1e6,
                                example.get(LOGISTIC, QueueMetrics.derived("alpha_per_bit"))
                                        .values()))),
                Claim.holds(
                        "5.5 The inflow exceeds the capacity at times",
                        "yes",
                        "peak " + Claim.show(peak, Measure.RATE),
                        peak.min() > capacity(),
                        "must hold in every run"),
                Claim.number(
                                "5.5 Packets in the run",
                                "2.45e7",
                                Measure.COUNT,
                                example.get(Subject.PACKETS, QueueMetrics.PACKETS))
                        .unlessContradicted(
                                2.45e7,
                                IMPLIED_PACKETS,
                                "two days at 6 Mb/s are " + Measure.COUNT.format(IMPLIED_PACKETS)
                                        + " packets of 1464 B"));
    }

    private List<Claim> accuracy() {
        Estimate queue = example.get(LOGISTIC, QueueMetrics.ERROR_RELATIVE_TO_MAX);
        Estimate peak = Claim.combine(
                example.get(Subject.PACKETS, QueueMetrics.MAX_OUTFLOW),
                example.get(LOGISTIC, QueueMetrics.MAX_OUTFLOW),
                Math::max);
        Function<Metric, Estimate> noQueueOverLogistic = metric -> Claim.combine(
                example.get(NO_QUEUE, metric), example.get(LOGISTIC, metric), (without, with) -> without / with);
        Estimate mean = noQueueOverLogistic.apply(QueueMetrics.MEAN_RELATIVE_OUTFLOW_ERROR);
        Estimate global = noQueueOverLogistic.apply(QueueMetrics.GLOBAL_RELATIVE_ERROR);
        return List.of(
                Claim.holds(
                        "5.5 The two queues look the same",
                        "yes",
                        Claim.show(queue, Measure.FRACTION),
                        queue.mean() < 0.02,
                        "threshold: a typical gap under 2% of the plot's height"),
                error(LOGISTIC, QueueMetrics.ERROR_RELATIVE_TO_MAX, "0.63%"),
                error(LOGISTIC, QueueMetrics.MAX_OCCUPANCY_ERROR, "2.08%"),
                error(LOGISTIC, QueueMetrics.MEAN_RELATIVE_OUTFLOW_ERROR, "0.67%"),
                error(LOGISTIC, QueueMetrics.GLOBAL_RELATIVE_ERROR, "1.58%"),
                error(LOGISTIC, QueueMetrics.MAX_DELAY_GAP, "15.71 s").noting("from the journal version"),
                error(NO_QUEUE, QueueMetrics.MEAN_RELATIVE_OUTFLOW_ERROR, "0.75%"),
                error(NO_QUEUE, QueueMetrics.GLOBAL_RELATIVE_ERROR, "5.27%"),
                Claim.holds(
                        "5.5 Neither outflow exceeds the capacity",
                        "yes",
                        "peak " + Measure.RATE.format(peak.max(), 4),
                        peak.max() <= capacity() * (1 + 1e-9),
                        "must hold in every run"),
                Claim.holds(
                        "5.5 The mean outflow errors of no-queue and logistic are very similar",
                        "ratio 1.12",
                        "ratio " + Claim.show(mean, Measure.NUMBER),
                        Math.abs(Math.log(mean.mean())) < Math.log(1.5),
                        "threshold: within a factor of 1.5"),
                Claim.holds(
                        "5.5 The global error of no-queue is much larger",
                        "ratio 3.34",
                        "ratio " + Claim.show(global, Measure.NUMBER),
                        global.mean() > 1.5,
                        "threshold: over a factor of 1.5"));
    }

    private Claim error(Subject model, Metric metric, String printed) {
        return Claim.number(
                "5.5 " + metric.label() + " of " + model, printed, metric.measure(), example.get(model, metric));
    }

    private List<Claim> speed() {
        Estimate packets = example.seconds(Subject.PACKETS);
        Estimate fluid = example.seconds(LOGISTIC);
        Estimate ratio = Claim.combine(packets, fluid, (slow, fast) -> slow / fast);
        return List.of(
                Claim.about("5.5 Time of the packet simulator", "60021 s", Measure.TIME, packets)
                        .noting(OTHER_SOFTWARE),
                Claim.about("5.5 Time of the logistic model", "29 s", Measure.TIME, fluid)
                        .noting(OTHER_SOFTWARE),
                Claim.holds(
                        "5.5 The logistic model is faster by a factor of",
                        "2000",
                        Claim.show(ratio, Measure.COUNT),
                        ratio.mean() >= 2000,
                        "threshold: at least the published factor, against DSOL"));
    }
}
