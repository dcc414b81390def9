package org.twinq.fluid.solver;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.twinq.core.Delays;
import org.twinq.core.Hop;
import org.twinq.core.Network;
import org.twinq.core.QueueSeries;
import org.twinq.core.TimeGrid;
import org.twinq.core.internal.check.Preconditions;
import org.twinq.core.internal.delay.DelayTally;
import org.twinq.core.internal.series.Series;
import org.twinq.fluid.BinDelay;
import org.twinq.fluid.InflowInterpolation;
import org.twinq.fluid.internal.network.FluidDelays;
import org.twinq.fluid.internal.network.FluidNetwork;
import org.twinq.fluid.internal.network.HopSeries;
import org.twinq.fluid.internal.network.RouteLatency;

/**
 * What a fluid model predicts for one run. Its arrays have one value for each bin of {@link #grid()}; they may be
 * shared, and must not be changed. It is not safe for use by several threads at once.
 */
public final class FluidResult {
    private final Network network;
    private final TimeGrid steps;
    private final FluidNetwork.Solution solution;
    private final RouteLatency latency;
    private final FluidDelays delays;
    private final TimeGrid grid;

    /** By flow, and empty unless the model has windows. */
    private final List<double[]> windows;

    FluidResult(
            Network network,
            TimeGrid steps,
            FluidNetwork.Solution solution,
            RouteLatency latency,
            FluidDelays delays,
            TimeGrid grid,
            List<double[]> windows) {
        this.network = network;
        this.steps = steps;
        this.solution = solution;
        this.latency = latency;
        this.delays = delays;
        this.grid = grid;
        this.windows = windows;
    }

    /** The bins in which it is read: those of the inflow, unless {@link #on} gave others. */
    public TimeGrid grid() {
        return grid;
    }

    /**
     * The same prediction read in other bins. Rates are averaged or repeated, and queues lie on straight lines between
     * the model's own.
     *
     * @throws IllegalArgumentException unless those bins {@linkplain TimeGrid#nestsWith nest with} the inflow's
     */
    public FluidResult on(TimeGrid other) {
        Preconditions.require(other.nestsWith(steps), other + " do not nest with the model's " + steps);
        return new FluidResult(network, steps, solution, latency, delays, other, windows);
    }

    /**
     * The same prediction, whose {@link #latency(int)} serves a lower class at the link's whole rate, as the thesis's
     * section 6.1 does. Otherwise it gets what the higher classes leave.
     */
    public FluidResult withPublishedLatency() {
        return new FluidResult(network, steps, solution, latency.atWholeRate(), delays, grid, windows);
    }

    /**
     * All traffic at the named link.
     *
     * @throws IllegalArgumentException if there is no such link, or no route passes it
     */
    public AtLink link(String name) {
        return at(network.hopsAt(network.indexOf(name)));
    }

    /**
     * The traffic of some routes at one link, such as those of a flow or a class.
     *
     * @throws IllegalArgumentException unless there are some, all at one link of this network
     */
    public AtLink at(List<Hop> hops) {
        return new AtLink(network.requireAtOneLink(hops));
    }

    /**
     * The mean end-to-end latency, in seconds, of what sets out on a route in each bin and is not lost on the way. It
     * is NaN where nothing does.
     */
    public double[] latency(int route) {
        return latency.meanByBin(route, grid);
    }

    /**
     * The same for just the bins in which packets have a latency, so that the two can be compared. Where the model
     * delivers nothing in such a bin, it is the mean over the bin's time.
     *
     * @param packets NaN for the bins to leave out
     * @throws IllegalArgumentException unless it has one value for each bin
     */
    public double[] latency(int route, double[] packets) {
        Preconditions.require(packets.length == grid.bins(), "the packets need one latency for each of " + grid);
        return latency.meanByBin(route, grid, packets);
    }

    /** The end-to-end delays of what sets out on a route from one bin up to another, and is not lost on the way. */
    public Delays delays(int route, int fromBin, int toBin) {
        return DelayTally.read(List.of(delays.onRoute(route, grid, periods(fromBin, toBin))), fromBin, toBin);
    }

    /**
     * The mean congestion window of a flow's users at the end of each bin, in segments. It is empty unless the model is
     * {@link TcpFluid}.
     */
    public Optional<double[]> meanWindow(int flow) {
        return windows.isEmpty()
                ? Optional.empty()
                : Optional.of(Series.resampleLevels(windows.get(flow), 0, grid.bins()));
    }

    /** The model's warnings, each as a sentence. */
    public List<String> notes() {
        return solution.links().values().stream()
                .flatMap(link -> link.notes().stream())
                .distinct()
                .toList();
    }

    private int[] periods(int from, int to) {
        Objects.checkFromToIndex(from, to, grid.bins());
        return to == grid.bins() ? new int[] {from} : new int[] {from, to};
    }

    /**
     * False if traffic was still on its way long after the end, and was not followed that far. Its latency and loss are
     * then not reliable.
     */
    public boolean isDrained() {
        return solution.drained();
    }

    /** The two ends of a band, bin by bin. Both are NaN in a bin that has none. */
    public record Band(double[] low, double[] high) {}

    /** The fluid of some or all routes at one link. */
    public final class AtLink {
        private final List<Hop> hops;

        private AtLink(List<Hop> hops) {
            this.hops = hops;
        }

        /** The mean rate that is offered in each bin, in bits per second. */
        public double[] inflow() {
            return rate(HopSeries::inflow);
        }

        /**
         * The queue and the outflow. Under {@link InflowInterpolation#LINEAR}, as for {@code logistic}, the outflow is
         * that at the bin's end.
         */
        public QueueSeries series() {
            double initial = hops.stream()
                    .mapToDouble(hop -> solution.hops().get(hop.index()).initialQueue())
                    .sum();
            return new QueueSeries(
                    Series.resampleLevels(total(HopSeries::queue), initial, grid.bins()), rate(HopSeries::outflow));
        }

        /**
         * The bits that are offered from one bin up to another. Up to the last, they include what other links forward
         * later.
         */
        public double offeredBits(int fromBin, int toBin) {
            return steps.dt() * amount(HopSeries::inflow, fromBin, toBin);
        }

        /** Those of the {@link #offeredBits} that the buffer refuses. */
        public double lostBits(int fromBin, int toBin) {
            return amount(HopSeries::lost, fromBin, toBin);
        }

        /** The part of all offered bits that is lost, or NaN if none are offered. */
        public double lossFraction() {
            return lostBits(0, grid.bins()) / offeredBits(0, grid.bins());
        }

        /** The bits that are lost in each bin. */
        public double[] drops() {
            return MathArrays.scale(grid.dt() / steps.dt(), rate(HopSeries::lost));
        }

        /** The delays of the admitted traffic. */
        public Delays delays() {
            return delays(0, grid.bins());
        }

        /** Those of what arrives from one bin up to another, as when a warm-up is left out. */
        public Delays delays(int fromBin, int toBin) {
            return DelayTally.read(
                    hops.stream()
                            .map(hop -> delays.atLink(hop, grid, periods(fromBin, toBin)))
                            .toList(),
                    fromBin,
                    toBin);
        }

        /**
         * The 90% band for each bin's mean delay. It is empty unless the model gives one, and is read in its own bins.
         * The bands of several classes are averaged by their packets.
         */
        public Optional<Band> delayBand() {
            boolean given = grid.bins() == steps.bins()
                    && hops.stream()
                            .flatMap(hop -> solution.hops().get(hop.index()).delays().values().stream())
                            .anyMatch(delay -> !Double.isNaN(delay.low()));
            return given ? Optional.of(new Band(edge(BinDelay::low), edge(BinDelay::high))) : Optional.empty();
        }

        private double[] edge(ToDoubleFunction<BinDelay> end) {
            return IntStream.range(0, steps.bins())
                    .mapToDouble(bin -> {
                        double sum = 0;
                        double weight = 0;
                        for (Hop hop : hops) {
                            HopSeries series = solution.hops().get(hop.index());
                            BinDelay delay = series.delays().get(bin);
                            double admitted =
                                    (series.inflow()[bin] * steps.dt() - series.lost()[bin]) / delays.packetBits(hop);
                            sum += admitted > 0
                                    ? admitted * (delay == null ? Double.NaN : end.applyAsDouble(delay))
                                    : 0;
                            weight += Math.max(0, admitted);
                        }
                        return sum / weight;
                    })
                    .toArray();
        }

        /** What the model worked out for the whole link, such as "alpha_per_bit". */
        public Map<String, Double> derived() {
            return Collections.unmodifiableMap(
                    new TreeMap<>(solution.link(hops.get(0).link()).derived()));
        }

        private double amount(Function<HopSeries, double[]> part, int from, int to) {
            Objects.checkFromToIndex(from, to, grid.bins());
            double during = StatUtils.sum(rate(part), from, to - from) * (grid.dt() / steps.dt());
            return during
                    + hops.stream()
                            .filter(hop -> !hop.first() && to == grid.bins())
                            .flatMapToDouble(hop ->
                                    Arrays.stream(part.apply(solution.drain().get(hop.index()))))
                            .sum();
        }

        private double[] rate(Function<HopSeries, double[]> part) {
            return Series.resampleRates(total(part), grid.bins());
        }

        private double[] total(Function<HopSeries, double[]> part) {
            return Series.sum(hops.stream()
                    .map(hop -> part.apply(solution.hops().get(hop.index())))
                    .toList());
        }
    }
}
