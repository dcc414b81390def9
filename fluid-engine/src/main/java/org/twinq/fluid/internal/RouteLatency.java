package org.twinq.fluid.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.twinq.traffic.internal.Schedule;
import org.twinq.traffic.internal.Series;
import org.twinq.traffic.internal.TimeGrid;
import org.twinq.traffic.internal.network.Hop;
import org.twinq.traffic.internal.network.Link;
import org.twinq.traffic.internal.network.Network;

/**
 * The latency L(t) of the thesis's section 6.1: at each link in turn, the time to send the queue found on arrival and
 * one packet. A class waits for its own queue, served by what the higher classes leave.
 */
public final class RouteLatency {
    /** @param rate what each server has left for the class */
    private record Line(double[] queue, Schedule rate) {}

    private final Network network;
    private final TimeGrid grid;
    private final List<FlowRates> flows;
    private final List<HopSeries> hops;
    private final Map<List<Integer>, Line> lines = new HashMap<>();

    RouteLatency(Network network, TimeGrid grid, List<FlowRates> flows, List<HopSeries> hops) {
        this.network = network;
        this.grid = grid;
        this.flows = flows;
        this.hops = hops;
    }

    /** The latency of a packet that sets out at each of the given times. */
    public double[] of(int route, double[] times) {
        double packet = flows.get(network.routes().get(route).flow()).packetBits();
        double[] latency = new double[times.length];
        for (Hop hop : network.hopsOf(route)) {
            Link link = network.links().get(hop.link());
            Line line = lines.computeIfAbsent(List.of(hop.link(), hop.rank()), key -> line(hop));
            for (int i = 0; i < times.length; i++) {
                double arrival = times[i] + latency[i];
                double queue = Series.levelAt(line.queue(), link.initialQueue(), arrival / grid.dt());
                latency[i] += line.rate().timeToSend(arrival, queue / link.servers() + packet) + link.delay();
            }
        }
        return latency;
    }

    private Line line(Hop hop) {
        Link link = network.links().get(hop.link());
        double[] queue = total(hop.link(), rank -> rank == hop.rank(), HopSeries::queue);
        if (hop.rank() == 0) {
            return new Line(queue, link.rate());
        }
        double[] taken = total(hop.link(), rank -> rank < hop.rank(), HopSeries::outflow);
        double[] left = IntStream.rangeClosed(0, grid.bins())
                .mapToDouble(bin -> bin == grid.bins()
                        ? link.rate().mean(0, grid.horizon())
                        : Math.max(
                                0, link.rate().mean(grid.edge(bin), grid.edge(bin + 1)) - taken[bin] / link.servers()))
                .toArray();
        return new Line(
                queue,
                Schedule.of(
                        IntStream.rangeClosed(0, grid.bins())
                                .mapToDouble(grid::edge)
                                .toArray(),
                        left,
                        Double.POSITIVE_INFINITY));
    }

    private double[] total(int link, IntPredicate ranks, Function<HopSeries, double[]> part) {
        return Series.sum(network.hopsAt(link).stream()
                .filter(hop -> ranks.test(hop.rank()))
                .map(hop -> part.apply(hops.get(hop.index())))
                .toList());
    }
}
