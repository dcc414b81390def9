package org.twinq.fluid.internal.network;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.twinq.core.Hop;
import org.twinq.core.Link;
import org.twinq.core.Network;
import org.twinq.core.Schedule;
import org.twinq.core.TimeGrid;
import org.twinq.core.internal.series.Series;

/**
 * One class at one link under a solution, from time zero to the end of its drain.
 *
 * @param fluid of all its routes together
 * @param rate what each server has left for the class
 */
record ClassLine(Link link, HopSeries fluid, Schedule rate) {
    static ClassLine of(Hop hop, Network network, TimeGrid grid, FluidNetwork.Solution solution) {
        Link link = network.links().get(hop.link());
        Function<IntPredicate, List<HopSeries>> ofRanks = ranks -> network.hopsAt(hop.link()).stream()
                .filter(other -> ranks.test(other.rank()))
                .map(solution::whole)
                .toList();
        return new ClassLine(
                link,
                sum(ofRanks.apply(rank -> rank == hop.rank())),
                hop.rank() == 0
                        ? link.rate()
                        : leftBy(sum(ofRanks.apply(rank -> rank < hop.rank())).outflow(), link, grid));
    }

    private static HopSeries sum(List<HopSeries> hops) {
        Function<Function<HopSeries, double[]>, double[]> total =
                part -> Series.sum(hops.stream().map(part).toList());
        return new HopSeries(
                total.apply(HopSeries::inflow),
                total.apply(HopSeries::queue),
                total.apply(HopSeries::outflow),
                total.apply(HopSeries::lost),
                hops.stream().mapToDouble(HopSeries::initialQueue).sum(),
                hops.get(0).delays());
    }

    private static Schedule leftBy(double[] taken, Link link, TimeGrid grid) {
        double[] left = IntStream.rangeClosed(0, taken.length)
                .mapToDouble(bin -> bin == taken.length
                        ? link.rate().mean(0, grid.edge(bin))
                        : LinkLatency.rateLeft(link, link.rate().mean(grid.edge(bin), grid.edge(bin + 1)), taken[bin]))
                .toArray();
        return Schedule.of(
                IntStream.rangeClosed(0, taken.length).mapToDouble(grid::edge).toArray(),
                left,
                Double.POSITIVE_INFINITY);
    }
}
