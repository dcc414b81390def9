package org.twinq.fluid.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.twinq.config.Settings;
import org.twinq.core.internal.network.Hop;
import org.twinq.core.internal.network.Link;
import org.twinq.core.internal.network.Network;
import org.twinq.core.internal.network.Route;
import org.twinq.core.internal.series.Series;
import org.twinq.core.internal.time.TimeGrid;
import org.twinq.fluid.internal.link.ClassLink;
import org.twinq.fluid.internal.link.Dispersion;
import org.twinq.fluid.internal.link.FlowLink;
import org.twinq.fluid.internal.link.Fluid;
import org.twinq.fluid.internal.link.LinkLoad;
import org.twinq.traffic.internal.PacketSizes;

/**
 * Solves a whole run link after link, as the thesis's section 6.2 does, so each link knows its mean and peak inflow.
 * Arrivals stop at the horizon and the queues drain, as the packets' do.
 */
public final class FluidNetwork {
    /**
     * @param hops by their index in the network
     * @param drain the same hops after the horizon, for as long as they bear on traffic that is still on its way
     * @param derived for each link, what the model worked out for itself, such as α
     * @param drained false if that was cut short, as under a vast overload
     */
    public record Solution(
            List<HopSeries> hops, List<HopSeries> drain, List<Map<String, Double>> derived, boolean drained) {}

    /** The packets' side of a calibration. */
    public interface Calibration {
        /** The number of bins, from the first, to calibrate on. */
        int bins();

        /** How far a link's total queue in those bins is from the packets'. */
        double misfit(int link, double[] queue);
    }

    /** The drain may take as many bins as the run, or so many over all hops if that is more. */
    private static final int DRAIN_CELLS = 1_000_000;

    private final Network network;
    private final TimeGrid grid;
    private final List<FlowRates> flows;

    public FluidNetwork(Network network, TimeGrid grid, List<FlowRates> flows) {
        this.network = network;
        this.grid = grid;
        this.flows = flows;
    }

    /** @param progress takes the fraction done */
    public Solution solve(Fluid model, Settings settings, @Nullable Calibration calibration, DoubleConsumer progress) {
        return new Solving(model, settings, calibration).solve(progress);
    }

    private final class Solving {
        private final Fluid model;
        private final Settings settings;
        private final @Nullable Calibration calibration;
        private final HopSeries[] hops = new HopSeries[network.hops().size()];
        private final HopSeries[] drain = new HopSeries[hops.length];
        /** What leads to each hop from the one before. */
        private final List<DelayLine> wires = network.hops().stream()
                .map(hop -> new DelayLine(delayBefore(hop), grid.dt()))
                .toList();

        private final int longestDrain = Math.max(grid.bins(), DRAIN_CELLS / hops.length);
        private boolean drained = true;

        Solving(Fluid model, Settings settings, @Nullable Calibration calibration) {
            this.model = model;
            this.settings = settings;
            this.calibration = calibration;
        }

        Solution solve(DoubleConsumer progress) {
            List<Map<String, Double>> derived =
                    new ArrayList<>(Collections.nCopies(network.links().size(), Map.of()));
            List<Integer> order = network.order().stream()
                    .filter(link -> !network.hopsAt(link).isEmpty())
                    .toList();
            for (int i = 0; i < order.size(); i++) {
                int solved = i;
                derived.set(order.get(i), solve(order.get(i), part -> progress.accept((solved + part) / order.size())));
            }
            return new Solution(List.of(hops), List.of(drain), derived, drained);
        }

        private Map<String, Double> solve(int link, DoubleConsumer progress) {
            List<Hop> here = network.hopsAt(link);
            double[][] inflow = here.stream()
                    .map(hop -> hop.first() ? entering(hop) : arriving(hop, hops[hop.index() - 1].outflow()))
                    .toArray(double[][]::new);
            ToDoubleFunction<ClassLink> misfit = calibration == null ? null : misfit(link, inflow, calibration);
            ClassLink opened = model.open(settings, load(link, inflow, misfit));
            LinkRun run = start(link, opened);
            List<HopSeries> during = run.advance(inflow, grid.bins(), progress);
            List<HopSeries> after = drain(link, run);
            for (int i = 0; i < here.size(); i++) {
                hops[here.get(i).index()] = during.get(i);
                drain[here.get(i).index()] = after.get(i);
            }
            return opened.derived();
        }

        /** Takes what other links still send, and then empties the link if any traffic depends on how it does. */
        private List<HopSeries> drain(int link, LinkRun run) {
            List<Hop> here = network.hopsAt(link);
            int fed = capped(
                    here.stream()
                            .filter(hop -> !hop.first())
                            .mapToDouble(hop -> drain[hop.index() - 1].bins() + Math.ceil(delayBefore(hop) / grid.dt()))
                            .max()
                            .orElse(0),
                    longestDrain);
            List<HopSeries> whileFed = run.advance(
                    here.stream()
                            .map(hop -> hop.first()
                                    ? new double[fed]
                                    : arriving(hop, Arrays.copyOf(drain[hop.index() - 1].outflow(), fed)))
                            .toArray(double[][]::new),
                    fed,
                    part -> {});
            if (network.priorities(link).size() == 1 && here.stream().allMatch(Hop::last)) {
                return whileFed;
            }
            int left = capped(run.binsToDrain(), longestDrain - fed);
            List<HopSeries> emptying = run.advance(new double[here.size()][left], left, part -> {});
            return IntStream.range(0, here.size())
                    .mapToObj(i -> whileFed.get(i).then(emptying.get(i)))
                    .toList();
        }

        private int capped(double bins, int most) {
            drained &= bins <= most;
            return (int) Math.min(bins, most);
        }

        private double[] arriving(Hop hop, double[] sent) {
            return delayBefore(hop) == 0
                    ? sent
                    : Arrays.stream(sent).map(wires.get(hop.index())::pass).toArray();
        }
    }

    /** The latency of each route under a solution. */
    public RouteLatency latency(Solution solution) {
        return new RouteLatency(network, grid, flows, solution);
    }

    private double[] entering(Hop hop) {
        Route route = network.routes().get(hop.route());
        return route.share() == 1
                ? flows.get(route.flow()).rates()
                : MathArrays.scale(route.share(), flows.get(route.flow()).rates());
    }

    private double delayBefore(Hop hop) {
        return hop.first()
                ? 0
                : network.links()
                        .get(network.hops().get(hop.index() - 1).link())
                        .delay();
    }

    private LinkRun start(int link, ClassLink model) {
        return new LinkRun(network.links().get(link), new FlowLink(model, network.hopsAt(link)), grid);
    }

    private ToDoubleFunction<ClassLink> misfit(int link, double[][] inflow, Calibration calibration) {
        return trial -> calibration.misfit(
                link,
                Series.sum(start(link, trial).advance(inflow, calibration.bins(), part -> {}).stream()
                        .map(HopSeries::queue)
                        .toList()));
    }

    private LinkLoad load(int link, double[][] inflow, @Nullable ToDoubleFunction<ClassLink> misfit) {
        double mean = 0;
        double packets = 0;
        // Routes of one flow vary together, and different flows independently.
        Map<Integer, Double> byFlow = new TreeMap<>();
        for (int i = 0; i < inflow.length; i++) {
            int flow = network.routes().get(network.hopsAt(link).get(i).route()).flow();
            double rate = ClassLink.sum(inflow[i]) / grid.bins();
            mean += rate;
            packets += rate / flows.get(flow).packetBits();
            byFlow.merge(flow, rate, Double::sum);
        }
        Link spec = network.links().get(link);
        return new LinkLoad(
                spec,
                network.priorities(link).size(),
                spec.capacity(0, grid.horizon()),
                mean,
                spec.buffer().isLimited() ? StatUtils.max(Series.sum(List.of(inflow))) : Double.POSITIVE_INFINITY,
                mean > 0 ? mean / packets : PacketSizes.USUAL_BITS,
                dispersion(byFlow, mean),
                misfit);
    }

    /**
     * That of the flows at their source, thinned to the link's share of each. Smoothing by earlier links is left out.
     */
    private Dispersion dispersion(Map<Integer, Double> rateByFlow, double mean) {
        double variance = 0;
        double smoothTime = 0;
        for (Map.Entry<Integer, Double> entry : rateByFlow.entrySet()) {
            FlowRates flow = flows.get(entry.getKey());
            if (entry.getValue() > 0 && flow.dispersion().bits() > 0) {
                double share = Math.min(1, entry.getValue() / StatUtils.mean(flow.rates()));
                double own = entry.getValue() * (share * flow.dispersion().bits() + (1 - share) * flow.packetBits());
                variance += own;
                smoothTime += own * flow.dispersion().smoothTime();
            }
        }
        return variance > 0 ? new Dispersion(variance / mean, smoothTime / variance) : Dispersion.NONE;
    }
}
