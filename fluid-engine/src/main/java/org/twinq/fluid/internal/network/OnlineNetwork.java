package org.twinq.fluid.internal.network;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinq.core.internal.network.Hop;
import org.twinq.core.internal.network.Link;
import org.twinq.core.internal.network.Network;
import org.twinq.core.internal.network.Route;
import org.twinq.core.internal.time.Schedule;
import org.twinq.fluid.internal.link.Dispersion;
import org.twinq.fluid.internal.link.FlowLink;
import org.twinq.fluid.internal.link.InflowInterpolation;
import org.twinq.fluid.internal.link.LinkLoad;
import org.twinq.fluid.internal.logistic.Integration;
import org.twinq.fluid.internal.logistic.LogisticEquations;
import org.twinq.fluid.internal.logistic.LogisticLink;
import org.twinq.fluid.internal.logistic.LogisticModel;
import org.twinq.fluid.internal.logistic.Solver;

/** A network of published logistic queues, solved bin after bin where {@link FluidNetwork} goes link after link. */
public final class OnlineNetwork {
    /** One of the readings of a link's hop. */
    @FunctionalInterface
    public interface Reading {
        double of(FlowLink link, int hop);
    }

    private final Network network;
    private final double dt;
    private final double packetBits;
    private final double[] rates;
    private final LogisticLink[] queues;
    private final FlowLink[] links;
    private final DelayLine[] wires;
    private long steps;

    /** @param alphas for each link */
    public OnlineNetwork(Network network, double dt, double packetBits, double[] alphas) {
        this.network = network;
        this.dt = dt;
        this.packetBits = packetBits;
        rates = network.links().stream()
                .mapToDouble(link -> link.rate().mean(0, dt))
                .toArray();
        queues = IntStream.range(0, rates.length)
                .mapToObj(link -> {
                    Link spec = network.links().get(link);
                    LinkLoad load = new LinkLoad(
                            spec,
                            Math.max(1, network.priorities(link).size()),
                            spec.capacity(0, dt),
                            0,
                            0,
                            packetBits,
                            Dispersion.NONE,
                            null);
                    return new LogisticLink(
                            new LogisticEquations(load, alphas[link], LogisticModel.USUAL_STEEPNESS),
                            new Integration(Solver.EXACT, LogisticModel.USUAL_TOLERANCE),
                            InflowInterpolation.LINEAR,
                            0);
                })
                .toArray(LogisticLink[]::new);
        links = IntStream.range(0, rates.length)
                .mapToObj(link -> new FlowLink(queues[link], network.hopsAt(link)))
                .toArray(FlowLink[]::new);
        wires = network.hops().stream()
                .map(hop -> new DelayLine(network.links().get(hop.link()).delay(), dt))
                .toArray(DelayLine[]::new);
    }

    private OnlineNetwork(OnlineNetwork original) {
        network = original.network;
        dt = original.dt;
        packetBits = original.packetBits;
        rates = original.rates.clone();
        queues = Stream.of(original.queues).map(LogisticLink::copy).toArray(LogisticLink[]::new);
        links = IntStream.range(0, rates.length)
                .mapToObj(link -> original.links[link].copy(queues[link]))
                .toArray(FlowLink[]::new);
        wires = Stream.of(original.wires).map(DelayLine::copy).toArray(DelayLine[]::new);
        steps = original.steps;
    }

    public OnlineNetwork copy() {
        return new OnlineNetwork(this);
    }

    public double time() {
        return steps * dt;
    }

    public void setRate(int link, double rate) {
        rates[link] = rate;
    }

    public void advance(double[] flowRates) {
        double[] arriving = new double[wires.length];
        for (int link : network.order()) {
            List<Hop> hops = network.hopsAt(link);
            double[] inflow = new double[hops.size()];
            for (int i = 0; i < inflow.length; i++) {
                Route route = network.routes().get(hops.get(i).route());
                inflow[i] = hops.get(i).first()
                        ? route.share() * flowRates[route.flow()]
                        : arriving[hops.get(i).index() - 1];
            }
            // A schedule may not stay at zero for ever, so an outage is one that ends after this interval.
            Schedule rate = rates[link] > 0
                    ? Schedule.constant(rates[link])
                    : Schedule.of(new double[] {0, dt}, new double[] {0, 1}, Double.POSITIVE_INFINITY);
            links[link].advance(rate, 0, dt, inflow);
            for (int i = 0; i < inflow.length; i++) {
                arriving[hops.get(i).index()] = wires[hops.get(i).index()].pass(links[link].outflow(i));
            }
        }
        steps++;
    }

    public double sum(int link, Reading reading) {
        return sum(link, rank -> true, reading);
    }

    /** Infinite where a link on the way has no rate left for the flow. */
    public double latency(int flow) {
        double latency = 0;
        for (Hop hop : network.hops()) {
            Route route = network.routes().get(hop.route());
            Link link = network.links().get(hop.link());
            if (route.flow() == flow && route.share() > 0) {
                double left = Math.max(
                        0,
                        rates[hop.link()]
                                - sum(hop.link(), rank -> rank < hop.rank(), FlowLink::outflow) / link.servers());
                double queue = sum(hop.link(), rank -> rank == hop.rank(), FlowLink::backlog);
                latency += route.share() * ((queue / link.servers() + packetBits) / left + link.delay());
            }
        }
        return latency;
    }

    private double sum(int link, IntPredicate ranks, Reading reading) {
        List<Hop> hops = network.hopsAt(link);
        return IntStream.range(0, hops.size())
                .filter(hop -> ranks.test(hops.get(hop).rank()))
                .mapToDouble(hop -> reading.of(links[link], hop))
                .sum();
    }
}
