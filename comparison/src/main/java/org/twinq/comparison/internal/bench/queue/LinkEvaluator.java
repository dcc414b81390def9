package org.twinq.comparison.internal.bench.queue;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.twinq.comparison.internal.result.Measurement;
import org.twinq.comparison.internal.result.Metric;
import org.twinq.comparison.internal.result.Recorder;
import org.twinq.comparison.internal.result.Table;
import org.twinq.core.Link;
import org.twinq.core.QueueSeries;
import org.twinq.core.TimeGrid;
import org.twinq.core.internal.text.Spelling;
import org.twinq.des.internal.meter.HopRecord;
import org.twinq.des.internal.meter.PacketTotals;

/** Takes the measurements of one point: the packets' first, then each model's against them. */
final class LinkEvaluator {
    private static final double[] ABSENT = {};

    private final MeasurementPoint point;
    private final Link link;
    private final TimeGrid grid;
    private final Observation observed;
    private final Recorder recorder;
    private final double capacity;
    private final @Nullable QueueSeries packets;
    private final boolean keepsSeries;
    private final Map<String, double[]> columns = new LinkedHashMap<>();

    LinkEvaluator(
            MeasurementPoint point,
            QueueExperiment experiment,
            Observation observed,
            Recorder recorder,
            boolean keepsSeries) {
        this.point = point;
        this.link = experiment.workload().network().links().get(point.link());
        this.grid = experiment.time().grid();
        this.observed = observed;
        this.recorder = recorder;
        this.keepsSeries = keepsSeries;
        capacity = link.capacity(grid.edge(point.from()), grid.edge(point.to()));
        packets = observed.hasPackets()
                ? new QueueSeries(
                        observed.total(point.hops(), HopRecord::queue),
                        observed.rate(point.hops(), HopRecord::sent, grid.dt()))
                : null;
    }

    /** @param first stands in for the packets where there are none, and gives a rate series as it was recorded */
    void evaluatePackets(Prediction first, boolean ratesAreOriginal) {
        double[] inflow = packets == null || ratesAreOriginal
                ? first.inflow(point.hops())
                : observed.rate(point.hops(), HopRecord::offered, grid.dt());
        double intensity = mean(inflow) / capacity;
        recorder.at(point.scope(), Measurement.SCOPE)
                .put(Metric.INTENSITY, intensity)
                .put(
                        QueueMetrics.INFLOW_SD,
                        Math.sqrt(StatUtils.variance(inflow, point.from(), point.to() - point.from())));
        keep("inflow_bps", inflow);
        keep(Measurement.PACKET, packets == null ? new QueueSeries(ABSENT, ABSENT) : packets);
        if (intensity >= 1 && !link.buffer().isLimited()) {
            note(
                    "is overloaded: its queue grows for as long as the run lasts, which flatters errors relative to the maximum.");
        }
        if (packets == null) {
            return;
        }
        QueueSeries judged = packets.between(point.from(), point.to());
        PacketTotals totals = observed.totals(point.hops());
        Recorder.Sheet sheet = recorder.at(point.scope(), Measurement.PACKET)
                .put(QueueMetrics.PACKETS, (double) totals.packets())
                .put(QueueMetrics.BITS, totals.bits())
                .put(QueueMetrics.DROPPED_PACKETS, (double) totals.droppedPackets())
                .put(QueueMetrics.DROPPED_BITS, totals.droppedBits())
                .put(QueueMetrics.MAX_QUEUE, judged.maxQueue())
                .put(QueueMetrics.MEAN_DELAY, totals.meanDelay())
                .put(QueueMetrics.MAX_DELAY, totals.maxDelay())
                .put(QueueMetrics.PEAK_OUTFLOW, StatUtils.max(judged.outflow()))
                .put(QueueMetrics.ZERO_OUTFLOW_BINS, (double) judged.zeroOutflowBins());
        if (link.buffer().isLimited()) {
            sheet.put(QueueMetrics.LOSS, totals.droppedBits() / totals.bits());
        }
        explain(judged, totals);
    }

    private void explain(QueueSeries judged, PacketTotals totals) {
        if (judged.zeroOutflowBins() == judged.outflow().length) {
            note("sends no traffic, so its relative errors are undefined.");
        } else if (judged.maxQueue() == 0) {
            note("has no queue at the end of any bin, so the two errors relative to its largest queue are undefined.");
        } else if (totals.packets() > 0
                && judged.maxQueue() < 50 * totals.bits() / totals.packets()
                && !link.buffer().isLimited()) {
            note(
                    "never holds 50 packets at the end of a bin. Fluid models do not see such queues, so their queue errors are large and say little.");
        }
    }

    void evaluate(Prediction prediction) {
        String name = prediction.configured().name();
        QueueSeries whole = prediction.series(point.hops());
        keep(name, whole);
        QueueSeries model = whole.between(point.from(), point.to());
        QueueSeries truth = packets == null ? null : packets.between(point.from(), point.to());
        Function<ToDoubleFunction<QueueSeries>, Double> against =
                error -> truth == null ? Double.NaN : error.applyAsDouble(truth);
        Recorder.Sheet sheet = recorder.at(point.scope(), name)
                .put(QueueMetrics.RELATIVE_TO_MAX, against.apply(series -> series.errorRelativeToMax(model)))
                .put(QueueMetrics.MAX_OCCUPANCY, against.apply(series -> series.maxOccupancyError(model)))
                .put(QueueMetrics.MEAN_OUTFLOW, against.apply(series -> series.meanRelativeOutflowError(model)))
                .put(QueueMetrics.GLOBAL_OUTFLOW, against.apply(series -> series.globalRelativeError(model)))
                .put(QueueMetrics.DELAY_GAP, against.apply(series -> series.maxDelayGap(model, capacity)))
                .put(QueueMetrics.MAX_QUEUE, model.maxQueue())
                .put(QueueMetrics.PEAK_OUTFLOW, StatUtils.max(model.outflow()));
        if (link.buffer().isLimited()) {
            double lost = prediction.lostBits(point);
            double loss = lost / prediction.offeredBits(point);
            sheet.put(QueueMetrics.LOST_BITS, lost)
                    .put(QueueMetrics.LOSS, loss)
                    .put(
                            QueueMetrics.LOSS_GAP,
                            against.apply(series -> Math.abs(loss
                                    - observed.totals(point.hops()).droppedBits()
                                            / observed.totals(point.hops()).bits())));
        }
        if (point.isWholeLink()) {
            new TreeMap<>(prediction.solution().derived().get(point.link()))
                    .forEach((key, value) -> sheet.put(QueueMetrics.derived(key), value));
        }
    }

    MeasurementPoint point() {
        return point;
    }

    Table.Group series(String label, double[] times) {
        return new Table.Group(label, times, columns);
    }

    private double mean(double[] rates) {
        return StatUtils.sum(rates, point.from(), point.to() - point.from()) / (point.to() - point.from());
    }

    private void note(String predicate) {
        if (point.isWholeLink()) {
            recorder.note("Link " + Spelling.quote(link.name()) + " " + predicate);
        }
    }

    private void keep(String subject, QueueSeries series) {
        keep(subject + "_queue_bits", series.queue());
        keep(subject + "_outflow_bps", series.outflow());
    }

    private void keep(String column, double[] values) {
        if (keepsSeries) {
            columns.put(column, values);
        }
    }
}
