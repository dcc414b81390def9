package org.twinq.fluid.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.twinq.config.Settings;
import org.twinq.traffic.internal.Series;
import org.twinq.traffic.internal.TimeGrid;
import org.twinq.traffic.internal.network.Hop;
import org.twinq.traffic.internal.network.Link;
import org.twinq.traffic.internal.network.Network;
import org.twinq.traffic.internal.network.Route;

/**
 * Solves a whole run link after link, as the thesis's section 6.2 does, so each link knows its mean and peak inflow.
 */
public final class FluidNetwork {
    /**
     * @param hops by their index in the network
     * @param derived for each link, what the model worked out for itself, such as α
     */
    public record Solution(List<HopSeries> hops, List<Map<String, Double>> derived) {}

    /** The packets' side of a calibration. */
    public interface Calibration {
        /** The number of bins, from the first, to calibrate on. */
        int bins();

        /** How far a link's total queue in those bins is from the packets'. */
        double misfit(int link, double[] queue);
    }

    private final Network network;
    private final TimeGrid grid;
    private final List<FlowRates> flows;

    public FluidNetwork(Network network, TimeGrid grid, List<FlowRates> flows) {
        this.network = network;
        this.grid = grid;
        this.flows = flows;
    }

    public Solution solve(Fluid model, Settings settings, @Nullable Calibration calibration) {
        HopSeries[] hops = new HopSeries[network.hops().size()];
        List<Map<String, Double>> derived =
                new ArrayList<>(Collections.nCopies(network.links().size(), Map.of()));
        for (int link : network.order()) {
            List<Hop> here = network.hopsAt(link);
            if (here.isEmpty()) {
                continue;
            }
            double[][] inflow = here.stream()
                    .map(hop -> hop.first()
                            ? entering(hop)
                            : delayed(
                                    hops[hop.index() - 1].outflow(),
                                    network.hops().get(hop.index() - 1)))
                    .toArray(double[][]::new);
            ToDoubleFunction<ClassLink> misfit = calibration == null
                    ? null
                    : trial -> calibration.misfit(
                            link,
                            Series.sum(run(link, trial, inflow, calibration.bins()).stream()
                                    .map(HopSeries::queue)
                                    .toList()));
            ClassLink opened = model.open(settings, load(link, inflow, misfit));
            List<HopSeries> solved = run(link, opened, inflow, grid.bins());
            for (int i = 0; i < here.size(); i++) {
                hops[here.get(i).index()] = solved.get(i);
            }
            derived.set(link, opened.derived());
        }
        return new Solution(List.of(hops), derived);
    }

    /** The latency of each route under a solution. */
    public RouteLatency latency(Solution solution) {
        return new RouteLatency(network, grid, flows, solution.hops());
    }

    private double[] entering(Hop hop) {
        Route route = network.routes().get(hop.route());
        return route.share() == 1
                ? flows.get(route.flow()).rates()
                : MathArrays.scale(route.share(), flows.get(route.flow()).rates());
    }

    private double[] delayed(double[] outflow, Hop upstream) {
        double delay = network.links().get(upstream.link()).delay();
        return delay == 0
                ? outflow
                : Arrays.stream(outflow)
                        .map(new DelayLine(delay, grid.dt())::pass)
                        .toArray();
    }

    private List<HopSeries> run(int link, ClassLink model, double[][] inflow, int bins) {
        FlowLink stepper = new FlowLink(model, network.hopsAt(link));
        Link spec = network.links().get(link);
        double[] none = new double[bins];
        HopSeries[] series = Stream.of(inflow)
                .map(rates -> new HopSeries(
                        rates, new double[bins], new double[bins], spec.buffer().isLimited() ? new double[bins] : none))
                .toArray(HopSeries[]::new);
        double[] now = new double[inflow.length];
        double from = 0;
        for (int bin = 0; bin < bins; bin++) {
            for (int hop = 0; hop < now.length; hop++) {
                now[hop] = inflow[hop][bin];
            }
            double to = grid.edge(bin + 1);
            stepper.advance(spec.rate(), from, to, now);
            from = to;
            for (int hop = 0; hop < now.length; hop++) {
                series[hop].queue()[bin] = stepper.backlog(hop);
                series[hop].outflow()[bin] = stepper.outflow(hop);
                series[hop].lost()[bin] = stepper.lost(hop);
            }
        }
        return List.of(series);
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
                mean > 0 ? mean / packets : FlowRates.USUAL_PACKET_BITS,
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
