package org.twinq.comparison.internal.bench.queue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.util.MathArrays;
import org.twinq.comparison.internal.bench.Engine;
import org.twinq.comparison.internal.plot.Axis;
import org.twinq.comparison.internal.plot.Chart;
import org.twinq.comparison.internal.plot.Curve;
import org.twinq.comparison.internal.plot.Drawing;
import org.twinq.comparison.internal.plot.Topology;
import org.twinq.comparison.internal.result.Replications;
import org.twinq.comparison.internal.result.RunResult;
import org.twinq.comparison.internal.result.Table;
import org.twinq.comparison.result.Measure;
import org.twinq.comparison.result.Metric;
import org.twinq.comparison.result.QueueMetrics;
import org.twinq.comparison.result.Scope;
import org.twinq.comparison.result.Subject;
import org.twinq.core.Dimension;
import org.twinq.core.Link;
import org.twinq.core.Network;
import org.twinq.core.TimeGrid;

/** The figures of a queue experiment's first run, at one link: the busiest unless another is named. */
public final class QueueFigures {
    private static final int ZOOM_BINS = 40;
    private static final int MOST_CLASS_FIGURES = 4;

    private final QueueExperiment experiment;
    private final Replications point;
    private final RunResult run;
    private final Table.Group link;
    private final String where;
    private final Subject lead;

    public QueueFigures(QueueExperiment experiment, Replications point) {
        this(experiment, point, point.busiest());
    }

    public QueueFigures(QueueExperiment experiment, Replications point, Scope scope) {
        this.experiment = experiment;
        this.point = point;
        run = point.runs().get(0).result();
        link = run.table(QueueExperiment.SERIES).group(scope);
        where = point.mainScopes().size() > 1 ? " at " + scope.label() : "";
        lead = experiment.models().stream().findFirst().orElse(Subject.PACKETS);
    }

    /** Of the figures that {@link #all} gives. */
    static List<String> names(QueueExperiment experiment) {
        Network network = experiment.workload().network();
        List<String> names = new ArrayList<>(List.of("inflow", "delay", "delay-tail", "queues", "peak", "outflows"));
        if (network.links().stream().anyMatch(link -> link.canDrop())) {
            names.add("loss");
        }
        if (network.links().size() > 1) {
            names.add("topology");
        }
        if (hasErrors(experiment)) {
            names.add("error");
        }
        names.addAll(WindowFigures.names(experiment));
        if (network.hasLatency()) {
            names.add("latency");
        }
        LongStream.rangeClosed(1, Math.min(MOST_CLASS_FIGURES, experiment.classes()))
                .forEach(number -> names.add("class-" + number));
        return names;
    }

    private static boolean hasErrors(QueueExperiment experiment) {
        return experiment.engine() != Engine.NONE && !experiment.models().isEmpty();
    }

    List<Drawing> all() {
        List<Subject> pair = hasErrors(experiment) ? List.of(Subject.PACKETS, lead) : experiment.subjects();
        List<Drawing> figures = new ArrayList<>();
        if (point.mainScopes().size() > 1) {
            figures.add(topology());
        }
        figures.add(inflow());
        figures.addAll(new DelayFigures(point, experiment.subjects()).all(pair));
        figures.addAll(List.of(queues(pair), peak(experiment.subjects()), outflows(pair)));
        figures.addAll(WindowFigures.all(run));
        if (hasErrors(experiment)) {
            figures.add(error());
        }
        run.findTable(QueueExperiment.CLASS_SERIES).ifPresent(table -> {
            for (int i = 0; i < Math.min(MOST_CLASS_FIGURES, table.groups().size()); i++) {
                figures.add(overTime(
                        "class-" + (i + 1),
                        "Queue of " + table.groups().get(i).label() + ".",
                        table.groups().get(i),
                        "Queue",
                        Measure.SIZE,
                        Table.Quantity.QUEUE,
                        experiment.subjects()));
            }
        });
        if (run.findTable(LatencyEvaluator.TABLE).isPresent()) {
            figures.add(latency(experiment.subjects()));
        }
        return figures;
    }

    public Chart inflow() {
        Link spec = experiment.workload().network().links().stream()
                .filter(each -> each.name().equals(link.label()))
                .findFirst()
                .orElseThrow();
        TimeGrid grid = experiment.time().grid();
        double[] capacity = IntStream.range(0, grid.bins())
                .mapToDouble(bin -> spec.capacity(grid.edge(bin), grid.edge(bin + 1)))
                .toArray();
        return new Chart(
                "inflow",
                "Inflow" + where + " in bins of " + Dimension.TIME.format(grid.dt()) + ", and the link's capacity.",
                Axis.TIME,
                Axis.of("Rate", Measure.RATE),
                List.of(
                        Curve.line("inflow", link.x(), link.column(Subject.TRAFFIC, Table.Quantity.INFLOW)),
                        Curve.line("capacity", link.x(), capacity).dashed()));
    }

    public Chart queues(List<Subject> subjects) {
        return overTime(
                "queues",
                "Queue" + where + " at the end of each bin.",
                link,
                "Queue",
                Measure.SIZE,
                Table.Quantity.QUEUE,
                subjects);
    }

    public Chart outflows(List<Subject> subjects) {
        return overTime(
                "outflows", "Outflow" + where + ".", link, "Outflow", Measure.RATE, Table.Quantity.OUTFLOW, subjects);
    }

    public Chart latency(List<Subject> subjects) {
        return overTime(
                "latency",
                "End-to-end latency by the time of setting out, as the mean over the active routes of the lowest priority.",
                run.table(LatencyEvaluator.TABLE).group(Scope.OVERALL),
                "Latency",
                Measure.TIME,
                Table.Quantity.LATENCY,
                subjects);
    }

    public Chart peak(List<Subject> subjects) {
        double[] queue = link.column(subjects.get(0), Table.Quantity.QUEUE);
        int peak = IntStream.range(experiment.time().firstBin(), queue.length)
                .boxed()
                .max(Comparator.comparingDouble(bin -> queue[bin]))
                .orElseThrow();
        int from = Math.max(0, peak - ZOOM_BINS);
        int to = Math.min(queue.length, peak + ZOOM_BINS + 1);
        return new Chart(
                "peak",
                "The queues" + where + " around the highest peak.",
                Axis.TIME,
                Axis.of("Queue", Measure.SIZE),
                subjects.stream()
                        .map(subject -> Curve.line(
                                subject,
                                Arrays.copyOfRange(link.x(), from, to),
                                Arrays.copyOfRange(link.column(subject, Table.Quantity.QUEUE), from, to)))
                        .toList());
    }

    /** The model without a queue would dwarf the others, and its error is the packets' queue itself. */
    private Chart error() {
        List<ConfiguredModel> queueing = experiment.configuredModels().stream()
                .filter(configured -> !configured.model().name().equals("no-queue"))
                .toList();
        return new Chart(
                "error",
                "Each model's queue less the packets'" + where + ".",
                Axis.TIME,
                Axis.of("Queue error", Measure.SIZE),
                (queueing.isEmpty() ? experiment.configuredModels() : queueing)
                        .stream()
                                .map(configured -> Curve.line(
                                        configured.name(),
                                        link.x(),
                                        MathArrays.ebeSubtract(
                                                link.column(configured.subject(), Table.Quantity.QUEUE),
                                                link.column(Subject.PACKETS, Table.Quantity.QUEUE))))
                                .toList());
    }

    public Topology topology() {
        Network network = experiment.workload().network();
        return Topology.of(network, hasErrors(experiment) ? "the global outflow error of " + lead : "", index -> {
            Scope scope = Scope.link(network.links().get(index).name());
            return new Topology.Facts(
                    point.get(scope, Subject.TRAFFIC, Metric.INTENSITY).mean(),
                    point.getOrUndefined(scope, lead, QueueMetrics.GLOBAL_RELATIVE_ERROR)
                            .mean());
        });
    }

    private static Chart overTime(
            String name,
            String caption,
            Table.Group group,
            String label,
            Measure measure,
            Table.Quantity quantity,
            List<Subject> subjects) {
        return new Chart(
                name,
                caption,
                Axis.TIME,
                Axis.of(label, measure),
                subjects.stream()
                        .map(subject -> Curve.line(subject, group.x(), group.column(subject, quantity)))
                        .toList());
    }
}
