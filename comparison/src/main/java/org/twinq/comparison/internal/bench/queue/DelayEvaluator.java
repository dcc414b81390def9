package org.twinq.comparison.internal.bench.queue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.twinq.comparison.internal.result.Recorder;
import org.twinq.comparison.internal.result.Table;
import org.twinq.comparison.result.QueueMetrics;
import org.twinq.comparison.result.Subject;
import org.twinq.core.Delays;
import org.twinq.core.Link;
import org.twinq.core.TimeGrid;
import org.twinq.core.internal.text.Decimals;
import org.twinq.des.PacketResult;
import org.twinq.fluid.solver.FluidResult;

/**
 * Takes the measurements of delay at one point, and its loss bin by bin: the packets' first, then each model's against
 * them.
 */
final class DelayEvaluator {
    /** The shares of the packets that the delay's tail is read at: ten to a decade, down to one in 10,000. */
    private static final double[] TAIL = IntStream.rangeClosed(0, 40)
            .mapToDouble(step -> Double.parseDouble(Decimals.rounded(Math.pow(10, -step / 10.0), 3)))
            .toArray();

    private final MeasurementPoint point;
    private final Link link;
    private final TimeGrid grid;
    private final Recorder recorder;
    private final boolean keepsSeries;
    private final PacketResult.@Nullable AtLink packets;
    private final @Nullable Delays truth;
    private final List<Table.Column> series = new ArrayList<>();
    private final List<Table.Column> tails = new ArrayList<>();

    DelayEvaluator(
            MeasurementPoint point,
            QueueExperiment experiment,
            @Nullable PacketResult result,
            Recorder recorder,
            boolean keepsSeries) {
        this.point = point;
        this.recorder = recorder;
        this.keepsSeries = keepsSeries;
        link = experiment.workload().network().links().get(point.link());
        grid = experiment.time().grid();
        packets = result == null ? null : result.at(point.hops());
        truth = packets == null ? null : packets.delays(point.from(), point.to());
    }

    static void recordPercentiles(Recorder.Sheet sheet, Delays delays) {
        sheet.put(QueueMetrics.P50_DELAY, delays.quantile(0.5))
                .put(QueueMetrics.P99_DELAY, delays.quantile(0.99))
                .put(QueueMetrics.P999_DELAY, delays.quantile(0.999));
    }

    /** A model's delays, and their errors against the packets' if there are any. */
    static void recordAgainst(Recorder.Sheet sheet, Delays model, @Nullable Delays truth) {
        double p99 = model.quantile(0.99);
        sheet.put(QueueMetrics.MEAN_DELAY, model.mean())
                .put(QueueMetrics.P99_DELAY, p99)
                .put(
                        QueueMetrics.MEAN_DELAY_ERROR,
                        truth == null ? Double.NaN : Math.abs(model.mean() / truth.mean() - 1))
                .put(
                        QueueMetrics.P99_DELAY_ERROR,
                        truth == null ? Double.NaN : Math.abs(p99 / truth.quantile(0.99) - 1));
    }

    void evaluatePackets() {
        if (packets != null && truth != null) {
            recordPercentiles(recorder.at(point.scope(), Subject.PACKETS), truth);
            keep(Subject.PACKETS, truth, () -> MathArrays.ebeDivide(packets.drops(), packets.arrivals()));
        }
    }

    void evaluate(Subject model, FluidResult prediction) {
        FluidResult.AtLink fluid = prediction.at(point.hops());
        Delays delays = fluid.delays(point.from(), point.to());
        Recorder.Sheet sheet = recorder.at(point.scope(), model);
        recordAgainst(sheet, delays, truth);
        keep(
                model,
                delays,
                () -> Arrays.stream(MathArrays.ebeDivide(fluid.drops(), fluid.inflow()))
                        .map(lost -> Math.min(1, lost / grid.dt()))
                        .toArray());
        fluid.delayBand().ifPresent(band -> {
            sheet.put(QueueMetrics.BAND_COVERAGE, coverage(band));
            if (keepsSeries) {
                series.add(new Table.Column(model, Table.Quantity.DELAY_LOW, band.low()));
                series.add(new Table.Column(model, Table.Quantity.DELAY_HIGH, band.high()));
            }
        });
    }

    List<Table.Column> series() {
        return series;
    }

    Table.Group tail() {
        return new Table.Group(point.scope(), Table.label(point.scope()), TAIL, tails);
    }

    private double coverage(FluidResult.Band band) {
        if (packets == null || truth == null) {
            return Double.NaN;
        }
        double sending = packets.bits() / packets.packets() * link.servers() / link.capacity(0, grid.horizon());
        double[] means = truth.meanByBin();
        return IntStream.range(point.from(), point.to())
                .filter(bin -> means[bin] > 2 * sending && !Double.isNaN(band.low()[bin]))
                .map(bin -> means[bin] >= band.low()[bin] && means[bin] <= band.high()[bin] ? 1 : 0)
                .average()
                .orElse(Double.NaN);
    }

    private void keep(Subject subject, Delays delays, Supplier<double[]> loss) {
        if (keepsSeries) {
            series.add(new Table.Column(subject, Table.Quantity.DELAY, delays.meanByBin()));
            if (link.canDrop()) {
                series.add(new Table.Column(subject, Table.Quantity.LOSS, loss.get()));
            }
            if (point.isWholeLink()) {
                tails.add(new Table.Column(
                        subject,
                        Table.Quantity.DELAY,
                        Arrays.stream(TAIL)
                                .map(beyond -> delays.quantile(1 - beyond))
                                .toArray()));
            }
        }
    }
}
