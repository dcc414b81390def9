package org.twinq.comparison.internal.bench.queue;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.twinq.comparison.internal.bench.RunContext;
import org.twinq.comparison.internal.bench.Timeline;
import org.twinq.core.Hop;
import org.twinq.core.Network;
import org.twinq.core.QueueSeries;
import org.twinq.core.TimeGrid;
import org.twinq.core.internal.series.Series;
import org.twinq.des.internal.meter.HopRecord;
import org.twinq.fluid.internal.network.FluidNetwork;
import org.twinq.fluid.internal.network.HopSeries;

/** One model's solution of a run, read on the grid in which results are judged. */
record Prediction(
        ConfiguredModel configured,
        Network network,
        FluidNetwork fluid,
        FluidNetwork.Solution solution,
        TimeGrid grid) {
    static Prediction of(
            ConfiguredModel configured, QueueExperiment experiment, Observation observed, RunContext context) {
        Network network = experiment.workload().network();
        Timeline time = experiment.time();
        TimeGrid steps = TimeGrid.covering(time.horizon(), configured.dt());
        FluidNetwork fluid = new FluidNetwork(network, steps, observed.rates(configured.dt()));
        FluidNetwork.Calibration calibration = !configured.isFitted()
                ? null
                : new FluidNetwork.Calibration() {
                    @Override
                    public int bins() {
                        return Math.max(1, steps.binOf(time.warmup()));
                    }

                    @Override
                    public double misfit(int link, double[] queue) {
                        double[] packets = observed.total(network.hopsAt(link), HopRecord::queue);
                        return IntStream.range(0, time.firstBin())
                                .mapToDouble(bin -> Math.pow(
                                        packets[bin]
                                                - Series.levelAt(
                                                        queue,
                                                        network.links()
                                                                .get(link)
                                                                .initialQueue(),
                                                        time.grid().edge(bin + 1) / steps.dt()),
                                        2))
                                .sum();
                    }
                };
        return new Prediction(
                configured,
                network,
                fluid,
                fluid.solve(configured.model(), configured.settings(), calibration, context::progress),
                time.grid());
    }

    /** @param hops of one link */
    QueueSeries series(List<Hop> hops) {
        double initial = hops.stream()
                .mapToDouble(hop -> solution.hops().get(hop.index()).initialQueue())
                .sum();
        return new QueueSeries(
                Series.resampleLevels(total(hops, HopSeries::queue), initial, grid.bins()),
                rate(hops, HopSeries::outflow));
    }

    double[] inflow(List<Hop> hops) {
        return rate(hops, HopSeries::inflow);
    }

    double offeredBits(MeasurementPoint point) {
        return configured.dt() * amount(point, HopSeries::inflow);
    }

    double lostBits(MeasurementPoint point) {
        return amount(point, HopSeries::lost);
    }

    /** The sum over a point's time. What other links forward after the horizon counts too, as it does for packets. */
    private double amount(MeasurementPoint point, Function<HopSeries, double[]> part) {
        double during = StatUtils.sum(rate(point.hops(), part), point.from(), point.to() - point.from())
                * (grid.dt() / configured.dt());
        return during
                + point.hops().stream()
                        .filter(hop -> !hop.first() && point.to() == grid.bins())
                        .flatMapToDouble(
                                hop -> Arrays.stream(part.apply(solution.drain().get(hop.index()))))
                        .sum();
    }

    private double[] rate(List<Hop> hops, Function<HopSeries, double[]> part) {
        return Series.resampleRates(total(hops, part), grid.bins());
    }

    private double[] total(List<Hop> hops, Function<HopSeries, double[]> part) {
        return Series.sum(hops.stream()
                .map(hop -> part.apply(solution.hops().get(hop.index())))
                .toList());
    }
}
