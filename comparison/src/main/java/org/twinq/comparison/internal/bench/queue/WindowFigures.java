package org.twinq.comparison.internal.bench.queue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinq.comparison.internal.plot.Axis;
import org.twinq.comparison.internal.plot.Chart;
import org.twinq.comparison.internal.plot.Colour;
import org.twinq.comparison.internal.plot.Curve;
import org.twinq.comparison.internal.result.RunResult;
import org.twinq.comparison.internal.result.Table;
import org.twinq.comparison.result.Measure;
import org.twinq.comparison.result.Subject;

/** The congestion windows of a run's first few flows. */
final class WindowFigures {
    private static final int MOST = 3;

    private WindowFigures() {}

    static List<String> names(QueueExperiment experiment) {
        return IntStream.range(0, (int) Math.min(
                        MOST,
                        experiment.hasWindows()
                                ? experiment.workload().flows().stream()
                                        .filter(TransportEvaluator::hasConnections)
                                        .count()
                                : 0))
                .mapToObj(WindowFigures::name)
                .toList();
    }

    static List<Chart> all(RunResult run) {
        List<Table.Group> flows =
                run.findTable(TransportEvaluator.TABLE).map(Table::groups).orElse(List.of());
        return IntStream.range(0, Math.min(MOST, flows.size()))
                .mapToObj(index -> chart(name(index), flows.get(index)))
                .toList();
    }

    private static String name(int index) {
        return index == 0 ? "windows" : "windows-" + (index + 1);
    }

    private static Chart chart(String name, Table.Group flow) {
        Stream<Curve> first = flow
                .find(Subject.PACKETS, Table.Quantity.FIRST_WINDOW)
                .filter(own -> !Arrays.equals(own, flow.column(Subject.PACKETS, Table.Quantity.MEAN_WINDOW)))
                .map(own -> Curve.line("one user", flow.x(), own).coloured(Colour.Fixed.GREY))
                .stream();
        Stream<Curve> means = flow.columns().stream()
                .filter(column -> column.quantity() == Table.Quantity.MEAN_WINDOW)
                .map(column -> Curve.line(column.subject(), flow.x(), column.values()));
        return new Chart(
                name,
                "The mean congestion window of the users of " + flow.scope().label() + ", at the end of each bin.",
                Axis.TIME,
                Axis.of("Window in segments", Measure.NUMBER),
                Stream.concat(first, means).toList());
    }
}
