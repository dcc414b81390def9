package org.twinq.comparison.internal.bench.queue;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.twinq.comparison.internal.result.Metric;
import org.twinq.comparison.internal.result.Reading;
import org.twinq.comparison.internal.result.Recorder;
import org.twinq.comparison.internal.result.Table;
import org.twinq.core.internal.network.Link;
import org.twinq.core.internal.text.Spelling;
import org.twinq.core.internal.time.TimeGrid;
import org.twinq.des.internal.meter.HopRecord;
import org.twinq.des.internal.meter.PacketTotals;

/** Takes the readings of one spot: the packets' first, then each model's against them. */
final class SpotJudge {
    private static final double[] ABSENT = {};

    private final Spot spot;
    private final Link link;
    private final TimeGrid grid;
    private final Observation observed;
    private final Recorder recorder;
    private final double capacity;
    private final @Nullable Track packets;
    private final boolean keepsSeries;
    private final Map<String, double[]> columns = new LinkedHashMap<>();

    SpotJudge(Spot spot, QueueExperiment experiment, Observation observed, Recorder recorder, boolean keepsSeries) {
        this.spot = spot;
        this.link = experiment.workload().network().links().get(spot.link());
        this.grid = experiment.time().grid();
        this.observed = observed;
        this.recorder = recorder;
        this.keepsSeries = keepsSeries;
        capacity = link.capacity(grid.edge(spot.from()), grid.edge(spot.to()));
        packets = observed.hasPackets()
                ? new Track(
                        observed.total(spot.hops(), HopRecord::queue),
                        observed.rate(spot.hops(), HopRecord::sent, grid.dt()))
                : null;
    }

    /** @param first stands in for the packets where there are none, and gives a rate series as it was recorded */
    void judgePackets(Prediction first, boolean ratesAreOriginal) {
        double[] inflow = packets == null || ratesAreOriginal
                ? first.inflow(spot.hops())
                : observed.rate(spot.hops(), HopRecord::offered, grid.dt());
        double intensity = mean(inflow) / capacity;
        recorder.at(spot.place(), Reading.PLACE)
                .put(Metric.INTENSITY, intensity)
                .put(
                        QueueMetrics.INFLOW_SD,
                        Math.sqrt(StatUtils.variance(inflow, spot.from(), spot.to() - spot.from())));
        keep("inflow_bps", inflow);
        keep(Reading.PACKET, packets == null ? new Track(ABSENT, ABSENT) : packets);
        if (intensity >= 1 && !link.buffer().isLimited()) {
            note(
                    "is overloaded: its queue grows for as long as the run lasts, which flatters errors relative to the maximum.");
        }
        if (packets == null) {
            return;
        }
        Track judged = packets.between(spot.from(), spot.to());
        PacketTotals totals = observed.totals(spot.hops());
        Recorder.Sheet sheet = recorder.at(spot.place(), Reading.PACKET)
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

    private void explain(Track judged, PacketTotals totals) {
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

    void judge(Prediction prediction) {
        String name = prediction.contender().name();
        Track whole = prediction.track(spot.hops());
        keep(name, whole);
        Track model = whole.between(spot.from(), spot.to());
        Track truth = packets == null ? null : packets.between(spot.from(), spot.to());
        Function<ToDoubleFunction<Track>, Double> against =
                error -> truth == null ? Double.NaN : error.applyAsDouble(truth);
        Recorder.Sheet sheet = recorder.at(spot.place(), name)
                .put(QueueMetrics.RELATIVE_TO_MAX, against.apply(track -> track.errorRelativeToMax(model)))
                .put(QueueMetrics.MAX_OCCUPANCY, against.apply(track -> track.maxOccupancyError(model)))
                .put(QueueMetrics.MEAN_OUTFLOW, against.apply(track -> track.meanRelativeOutflowError(model)))
                .put(QueueMetrics.GLOBAL_OUTFLOW, against.apply(track -> track.globalRelativeError(model)))
                .put(QueueMetrics.DELAY_GAP, against.apply(track -> track.maxDelayGap(model, capacity)))
                .put(QueueMetrics.MAX_QUEUE, model.maxQueue())
                .put(QueueMetrics.PEAK_OUTFLOW, StatUtils.max(model.outflow()));
        if (link.buffer().isLimited()) {
            double lost = prediction.lostBits(spot);
            double loss = lost / prediction.offeredBits(spot);
            sheet.put(QueueMetrics.LOST_BITS, lost)
                    .put(QueueMetrics.LOSS, loss)
                    .put(
                            QueueMetrics.LOSS_GAP,
                            against.apply(track -> Math.abs(loss
                                    - observed.totals(spot.hops()).droppedBits()
                                            / observed.totals(spot.hops()).bits())));
        }
        if (spot.isWholeLink()) {
            new TreeMap<>(prediction.solution().derived().get(spot.link()))
                    .forEach((key, value) -> sheet.put(QueueMetrics.derived(key), value));
        }
    }

    Spot spot() {
        return spot;
    }

    Table.Group series(String label, double[] times) {
        return new Table.Group(label, times, columns);
    }

    private double mean(double[] rates) {
        return StatUtils.sum(rates, spot.from(), spot.to() - spot.from()) / (spot.to() - spot.from());
    }

    private void note(String predicate) {
        if (spot.isWholeLink()) {
            recorder.note("Link " + Spelling.quote(link.name()) + " " + predicate);
        }
    }

    private void keep(String subject, Track track) {
        keep(subject + "_queue_bits", track.queue());
        keep(subject + "_outflow_bps", track.outflow());
    }

    private void keep(String column, double[] values) {
        if (keepsSeries) {
            columns.put(column, values);
        }
    }
}
