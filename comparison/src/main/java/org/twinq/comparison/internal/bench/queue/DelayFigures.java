package org.twinq.comparison.internal.bench.queue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.twinq.comparison.internal.plot.Axis;
import org.twinq.comparison.internal.plot.Chart;
import org.twinq.comparison.internal.plot.Curve;
import org.twinq.comparison.internal.result.Replications;
import org.twinq.comparison.internal.result.RunResult;
import org.twinq.comparison.internal.result.Table;
import org.twinq.comparison.result.Measure;
import org.twinq.comparison.result.QueueMetrics;
import org.twinq.comparison.result.Scope;
import org.twinq.comparison.result.Subject;

/**
 * The delay and loss of a queue experiment's first run: the delay at the busiest link, and the loss where it is
 * largest.
 */
final class DelayFigures {
    private final Replications point;
    private final RunResult run;
    private final List<Subject> subjects;

    DelayFigures(Replications point, List<Subject> subjects) {
        this.point = point;
        this.subjects = subjects;
        run = point.runs().get(0).result();
    }

    /** @param shown those whose series are drawn over time */
    List<Chart> all(List<Subject> shown) {
        Optional<Scope> lossiest = point.mainScopes().stream()
                .filter(link ->
                        point.find(link, subjects.get(0), QueueMetrics.LOSS).isPresent())
                .max(Comparator.comparingDouble(
                        link -> Arrays.stream(point.get(link, subjects.get(0), QueueMetrics.LOSS)
                                        .defined())
                                .sum()));
        return Stream.concat(
                        Stream.of(delay(point.busiest(), shown), tail(point.busiest())),
                        lossiest.map(link -> loss(link, shown)).stream())
                .toList();
    }

    private Chart delay(Scope link, List<Subject> shown) {
        Table.Group series = run.table(QueueExperiment.SERIES).group(link);
        List<Curve> curves = shown.stream()
                .map(subject -> {
                    Curve mean = Curve.line(subject, series.x(), series.column(subject, Table.Quantity.DELAY));
                    return series.find(subject, Table.Quantity.DELAY_LOW)
                            .map(low -> mean.within(low, series.column(subject, Table.Quantity.DELAY_HIGH)))
                            .orElse(mean);
                })
                .toList();
        return new Chart(
                "delay",
                "The mean delay of each bin's packets" + where(link)
                        + (curves.stream().anyMatch(curve -> curve.low().length > 0)
                                ? ", with the model's 90% band."
                                : "."),
                Axis.TIME,
                Axis.of("Delay", Measure.TIME),
                curves);
    }

    private Chart tail(Scope link) {
        Table.Group tail = run.table(QueueExperiment.DELAY_TAIL).group(link);
        return new Chart(
                "delay-tail",
                "The share of the packets whose delay" + where(link) + " is over x.",
                Axis.of("Delay x", Measure.TIME),
                Axis.of("P(delay > x)", Measure.NUMBER).logarithmic(),
                subjects.stream()
                        .map(subject -> Curve.line(subject, tail.column(subject, Table.Quantity.DELAY), tail.x()))
                        .toList());
    }

    private Chart loss(Scope link, List<Subject> shown) {
        Table.Group series = run.table(QueueExperiment.SERIES).group(link);
        return new Chart(
                "loss",
                "The part of each bin's bits that is lost" + where(link) + ".",
                Axis.TIME,
                Axis.of("Loss", Measure.FRACTION),
                shown.stream()
                        .map(subject -> Curve.line(subject, series.x(), series.column(subject, Table.Quantity.LOSS)))
                        .toList());
    }

    private String where(Scope link) {
        return point.mainScopes().size() > 1 ? " at " + link.label() : "";
    }
}
