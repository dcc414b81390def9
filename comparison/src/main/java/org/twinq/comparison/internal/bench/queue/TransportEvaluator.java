package org.twinq.comparison.internal.bench.queue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.twinq.comparison.internal.result.Recorder;
import org.twinq.comparison.internal.result.Table;
import org.twinq.comparison.result.Measure;
import org.twinq.comparison.result.QueueMetrics;
import org.twinq.comparison.result.Scope;
import org.twinq.comparison.result.Subject;
import org.twinq.core.Hop;
import org.twinq.core.QueueSeries;
import org.twinq.core.TimeGrid;
import org.twinq.core.internal.text.Spelling;
import org.twinq.des.PacketResult;
import org.twinq.fluid.solver.FluidResult;
import org.twinq.traffic.stream.Flow;
import org.twinq.traffic.stream.Workload;

/**
 * Takes the measurements of a run with feedback: each point's throughput, what its TCP connections did, and their
 * windows.
 */
final class TransportEvaluator {
    static final String TABLE = "windows";

    private static final double MUCH_UNDELIVERED = 0.05;

    private final Workload workload;
    private final TimeGrid grid;
    private final List<MeasurementPoint> points;
    private final @Nullable PacketResult packets;
    private final Recorder recorder;

    /** By the index of each flow that has connections. */
    private final Map<Integer, List<Table.Column>> windows = new TreeMap<>();

    TransportEvaluator(
            QueueExperiment experiment,
            List<MeasurementPoint> points,
            @Nullable PacketResult packets,
            Recorder recorder) {
        workload = experiment.workload();
        grid = experiment.time().grid();
        this.points = points;
        this.packets = packets;
        this.recorder = recorder;
        for (int flow = 0; flow < workload.flows().size(); flow++) {
            if (hasConnections(workload.flows().get(flow))) {
                windows.put(flow, new ArrayList<>());
            }
        }
    }

    static boolean hasConnections(Flow flow) {
        return flow.transport().isPresent() && flow.users() > 0;
    }

    void evaluatePackets() {
        PacketResult result = packets;
        if (result == null) {
            return;
        }
        for (MeasurementPoint point : points) {
            Recorder.Sheet sheet = recordThroughput(
                    point, Subject.PACKETS, result.at(point.hops()).series());
            Set<Integer> routes = point.hops().stream().map(Hop::route).collect(Collectors.toSet());
            result.transport(routes::contains)
                    .ifPresent(tcp -> sheet.put(QueueMetrics.GOODPUT, tcp.goodput())
                            .put(QueueMetrics.RETRANSMISSIONS, (double) tcp.retransmissions())
                            .put(QueueMetrics.TIMEOUTS, (double) tcp.timeouts())
                            .put(QueueMetrics.RECOVERIES, (double) tcp.recoveries())
                            .put(QueueMetrics.MARKS, (double) tcp.marks())
                            .put(QueueMetrics.FAIRNESS, tcp.fairness())
                            .put(QueueMetrics.DELIVERY_DELAY, tcp.meanDeliveryDelay())
                            .put(QueueMetrics.UNDELIVERED, tcp.undeliveredFraction()));
        }
        windows.forEach((flow, columns) -> result.transport(
                        route -> workload.network().routes().get(route).flow() == flow)
                .ifPresent(tcp -> {
                    columns.add(new Table.Column(Subject.PACKETS, Table.Quantity.MEAN_WINDOW, tcp.meanWindow()));
                    columns.add(new Table.Column(Subject.PACKETS, Table.Quantity.FIRST_WINDOW, tcp.firstWindow()));
                    if (tcp.undeliveredFraction() > MUCH_UNDELIVERED) {
                        recorder.note(
                                "Over " + Measure.FRACTION.format(MUCH_UNDELIVERED) + " of what flow "
                                        + Spelling.quote(
                                                workload.flows().get(flow).name())
                                        + " offers is still with its senders at the end. The load and the delivery delay leave that out.");
                    }
                }));
    }

    void evaluate(Subject model, FluidResult prediction) {
        for (MeasurementPoint point : points) {
            QueueSeries series = prediction.at(point.hops()).series();
            recordThroughput(point, model, series)
                    .put(
                            QueueMetrics.THROUGHPUT_ERROR,
                            packets == null
                                    ? Double.NaN
                                    : Math.abs(throughput(point, series)
                                                    / throughput(
                                                            point,
                                                            packets.at(point.hops())
                                                                    .series())
                                            - 1));
        }
        windows.forEach((flow, columns) -> prediction
                .meanWindow(flow)
                .ifPresent(mean -> columns.add(new Table.Column(model, Table.Quantity.MEAN_WINDOW, mean))));
    }

    Table table() {
        double[] times = grid.ends();
        return new Table(
                TABLE,
                Table.TIME,
                "flow",
                windows.entrySet().stream()
                        .map(entry -> {
                            String name = workload.flows().get(entry.getKey()).name();
                            return new Table.Group(
                                    Scope.OVERALL.within(Scope.Level.FLOW, name), name, times, entry.getValue());
                        })
                        .toList());
    }

    private Recorder.Sheet recordThroughput(MeasurementPoint point, Subject subject, QueueSeries series) {
        double rate = throughput(point, series);
        return recorder.at(point.scope(), subject)
                .put(QueueMetrics.THROUGHPUT, rate)
                .put(
                        QueueMetrics.UTILISATION,
                        rate
                                / workload.network()
                                        .links()
                                        .get(point.link())
                                        .capacity(grid.edge(point.from()), grid.edge(point.to())));
    }

    private static double throughput(MeasurementPoint point, QueueSeries series) {
        return StatUtils.mean(series.outflow(), point.from(), point.to() - point.from());
    }
}
