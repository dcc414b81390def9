package org.twinq.comparison.internal.queue;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.twinq.comparison.internal.bench.Timeline;
import org.twinq.des.internal.HopRecord;
import org.twinq.fluid.internal.FluidNetwork;
import org.twinq.fluid.internal.HopSeries;
import org.twinq.traffic.internal.Series;
import org.twinq.traffic.internal.TimeGrid;
import org.twinq.traffic.internal.network.Hop;
import org.twinq.traffic.internal.network.Network;

/** One contender's solution of a run, read on the grid in which results are judged. */
record Prediction(
        Contender contender, Network network, FluidNetwork fluid, FluidNetwork.Solution solution, TimeGrid grid) {
    static Prediction of(Contender contender, QueueExperiment experiment, Observation observed) {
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
                                                        queue, 0, time.grid().edge(bin + 1) / steps.dt()),
                                        2))
                                .sum();
                    }
                };
        return new Prediction(
                contender,
                network,
                fluid,
                fluid.solve(contender.model(), contender.settings(), calibration),
                time.grid());
    }

    /** @param hops of one link */
    Track track(List<Hop> hops) {
        int link = hops.get(0).link();
        double initial = hops.contains(network.hopsAt(link).get(0))
                ? network.links().get(link).initialQueue()
                : 0;
        return new Track(
                Series.resampleLevels(total(hops, HopSeries::queue), initial, grid.bins()),
                rate(hops, HopSeries::outflow));
    }

    double[] inflow(List<Hop> hops) {
        return rate(hops, HopSeries::inflow);
    }

    double[] lossRate(List<Hop> hops) {
        return MathArrays.scale(1 / contender.dt(), rate(hops, HopSeries::lost));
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
