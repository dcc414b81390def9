package org.twinq.comparison.internal.bench.queue;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.twinq.comparison.internal.bench.RunContext;
import org.twinq.comparison.internal.bench.Timeline;
import org.twinq.core.internal.network.Hop;
import org.twinq.core.internal.network.Network;
import org.twinq.core.internal.series.Series;
import org.twinq.core.internal.time.TimeGrid;
import org.twinq.des.internal.meter.HopRecord;
import org.twinq.fluid.internal.network.FluidNetwork;
import org.twinq.fluid.internal.network.HopSeries;

/** One contender's solution of a run, read on the grid in which results are judged. */
record Prediction(
        Contender contender, Network network, FluidNetwork fluid, FluidNetwork.Solution solution, TimeGrid grid) {
    static Prediction of(Contender contender, QueueExperiment experiment, Observation observed, RunContext context) {
        Network network = experiment.workload().network();
        Timeline time = experiment.time();
        TimeGrid steps = TimeGrid.covering(time.horizon(), contender.dt());
        FluidNetwork fluid = new FluidNetwork(network, steps, observed.rates(contender.dt()));
        FluidNetwork.Calibration calibration = !contender.isFitted()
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
                contender,
                network,
                fluid,
                fluid.solve(contender.model(), contender.settings(), calibration, context::progress),
                time.grid());
    }

    /** @param hops of one link */
    Track track(List<Hop> hops) {
        double initial = hops.stream()
                .mapToDouble(hop -> solution.hops().get(hop.index()).initialQueue())
                .sum();
        return new Track(
                Series.resampleLevels(total(hops, HopSeries::queue), initial, grid.bins()),
                rate(hops, HopSeries::outflow));
    }

    double[] inflow(List<Hop> hops) {
        return rate(hops, HopSeries::inflow);
    }

    double offeredBits(Spot spot) {
        return contender.dt() * amount(spot, HopSeries::inflow);
    }

    double lostBits(Spot spot) {
        return amount(spot, HopSeries::lost);
    }

    /** The sum over a spot's time. What other links forward after the horizon counts too, as it does for packets. */
    private double amount(Spot spot, Function<HopSeries, double[]> part) {
        double during = StatUtils.sum(rate(spot.hops(), part), spot.from(), spot.to() - spot.from())
                * (grid.dt() / contender.dt());
        return during
                + spot.hops().stream()
                        .filter(hop -> !hop.first() && spot.to() == grid.bins())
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
