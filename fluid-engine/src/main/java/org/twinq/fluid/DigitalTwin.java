package org.twinq.fluid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinq.config.Settings;
import org.twinq.core.Buffer;
import org.twinq.core.Hop;
import org.twinq.core.Link;
import org.twinq.core.Network;
import org.twinq.core.Route;
import org.twinq.core.Schedule;
import org.twinq.core.TimeGrid;
import org.twinq.core.internal.check.Preconditions;
import org.twinq.core.internal.text.Spelling;
import org.twinq.fluid.internal.logistic.LogisticModel;
import org.twinq.fluid.internal.network.HopSeries;
import org.twinq.fluid.internal.network.LinkLatency;
import org.twinq.fluid.internal.network.NetworkStepper;
import org.twinq.traffic.signature.Signature;
import org.twinq.traffic.stream.Dispersion;

/**
 * A network of fluid queues that is fed one interval at a time, as from a network's counters. Each link follows any
 * fluid model, and gives what a whole run of that model would with the same mean inflow and dispersion. Only the gate
 * of a logistic queue's finite buffer differs, since it knows just the first rate and the peak inflow so far. It is not
 * safe for use by several threads at once; give each its own {@link #copy()}.
 *
 * <p>Methods that take the name of a link or flow throw {@link IllegalArgumentException} for an unknown one.
 */
public final class DigitalTwin {
    private final Network network;
    private final double dt;
    private final double packetBits;
    private final List<String> links;
    private final List<String> flows;
    private final NetworkStepper stepper;
    private final double[] serviceRates;
    /** Each hop in the last interval; empty before the first. */
    private List<HopSeries> last = List.of();

    private long intervals;

    private DigitalTwin(Builder builder, Network network, NetworkStepper stepper) {
        this.network = network;
        this.stepper = stepper;
        dt = builder.dt;
        packetBits = builder.packetBits;
        links = List.copyOf(builder.names);
        flows = List.copyOf(builder.flows);
        serviceRates = network.links().stream()
                .mapToDouble(link -> link.rate().highest())
                .toArray();
    }

    private DigitalTwin(DigitalTwin original) {
        network = original.network;
        dt = original.dt;
        packetBits = original.packetBits;
        links = original.links;
        flows = original.flows;
        stepper = original.stepper.copy();
        serviceRates = original.serviceRates.clone();
        last = original.last;
        intervals = original.intervals;
    }

    /**
     * Starts a twin.
     *
     * @param dt the length of an interval, in seconds
     * @param packetBits the mean packet size, for latencies, for buffers that count packets and for links with several
     *     servers
     */
    public static Builder builder(double dt, double packetBits) {
        return new Builder(dt, packetBits);
    }

    /**
     * Moves on by one interval, given each flow's mean rate in it.
     *
     * @throws IllegalArgumentException unless every flow has a finite rate of zero or more; the twin is then unchanged
     */
    public void advance(Map<String, Double> rates) {
        double[] byFlow = new double[flows.size()];
        Arrays.fill(byFlow, Double.NaN);
        rates.forEach((flow, rate) -> byFlow[index(flows, "flow", flow)] = rate);
        for (int flow = 0; flow < byFlow.length; flow++) {
            requireRate(byFlow[flow], "flow " + flows.get(flow));
        }
        // The links' rates hold until they are set again, so every interval can be solved as the first bin.
        last = stepper.advance(
                Arrays.stream(byFlow).mapToObj(rate -> new double[] {rate}).toList(), 0, done -> {});
        intervals++;
    }

    /** Sets the rate of each of a link's servers from now on. Zero is an outage. */
    public void setServiceRate(String link, double rate) {
        requireRate(rate, "link " + link);
        int index = index(links, "link", link);
        serviceRates[index] = rate;
        // A schedule may not stay at zero for ever, so an outage is one that ends after the interval.
        stepper.setRate(
                index,
                rate > 0
                        ? Schedule.constant(rate)
                        : Schedule.of(new double[] {0, dt}, new double[] {0, 1}, Double.POSITIVE_INFINITY));
    }

    /** Seconds since the start. */
    public double time() {
        return intervals * dt;
    }

    /** The link's backlog now, in bits. */
    public double queue(String link) {
        return backlog(index(links, "link", link), rank -> true);
    }

    /** The link's outflow now, in bits per second. */
    public double outflow(String link) {
        return sum(index(links, "link", link), rank -> true, HopSeries::outflow);
    }

    /** The bits that the link lost in the last interval. */
    public double loss(String link) {
        return sum(index(links, "link", link), rank -> true, HopSeries::lost);
    }

    /**
     * The seconds a packet of the flow takes if every queue stays as it is now, averaged over its routes by their
     * shares. At a link that has a {@link #delay} it takes the mean of that.
     */
    public double latency(String flow) {
        int index = index(flows, "flow", flow);
        double latency = 0;
        for (Hop hop : network.hops()) {
            Route route = network.routes().get(hop.route());
            latency += route.flow() == index && route.share() > 0 ? route.share() * latency(hop) : 0;
        }
        return latency;
    }

    /**
     * The delays of a flow at a link in the last interval, with their quantiles and band. Only a model that looks
     * inside an interval gives them, as {@code multiscale} does, and only while the flow's class has traffic.
     */
    public Optional<BinDelay> delay(String link, String flow) {
        int index = index(flows, "flow", flow);
        return network.hopsAt(index(links, "link", link)).stream()
                .filter(hop -> network.routes().get(hop.route()).flow() == index)
                .findFirst()
                .flatMap(this::delay);
    }

    /** The model's warnings so far, each as a sentence. */
    public List<String> notes() {
        return IntStream.range(0, links.size())
                .boxed()
                .flatMap(link -> stepper.queue(link).stream())
                .flatMap(queue -> queue.notes().stream())
                .distinct()
                .toList();
    }

    /** An independent twin in the same state, to try a what-if on. */
    public DigitalTwin copy() {
        return new DigitalTwin(this);
    }

    private Optional<BinDelay> delay(Hop hop) {
        return last.isEmpty()
                ? Optional.empty()
                : Optional.ofNullable(last.get(hop.index()).delays().get(0));
    }

    /** Infinite where the link has no rate left for the hop's class. */
    private double latency(Hop hop) {
        Link link = network.links().get(hop.link());
        Optional<BinDelay> own = delay(hop);
        if (own.isPresent()) {
            return own.get().mean() + link.delay();
        }
        double left = LinkLatency.rateLeft(
                link, serviceRates[hop.link()], sum(hop.link(), rank -> rank < hop.rank(), HopSeries::outflow));
        return left == 0
                ? Double.POSITIVE_INFINITY
                : LinkLatency.of(
                        link, Schedule.constant(left), 0, backlog(hop.link(), rank -> rank == hop.rank()), packetBits);
    }

    private double backlog(int link, IntPredicate ranks) {
        return last.isEmpty() && ranks.test(0)
                ? network.links().get(link).initialQueue()
                : sum(link, ranks, HopSeries::queue);
    }

    private double sum(int link, IntPredicate ranks, Function<HopSeries, double[]> part) {
        return network.hopsAt(link).stream()
                .filter(hop -> !last.isEmpty() && ranks.test(hop.rank()))
                .mapToDouble(hop -> part.apply(last.get(hop.index()))[0])
                .sum();
    }

    private static int index(List<String> names, String kind, String name) {
        int index = names.indexOf(name);
        if (index < 0) {
            throw new IllegalArgumentException(Spelling.unknown(kind, name, names));
        }
        return index;
    }

    private static void requireRate(double rate, String of) {
        if (!(rate >= 0 && Double.isFinite(rate))) {
            throw new IllegalArgumentException(of + " needs a finite rate of zero or more");
        }
    }

    /** Takes the links, then the routes over them. */
    public static final class Builder {
        /** A link, and what makes its queue. */
        private record Modelled(Link link, double meanInflow, Function<LinkLoad, FluidQueue> opener) {}

        private final double dt;
        private final double packetBits;
        private final List<Modelled> links = new ArrayList<>();
        private final List<String> names = new ArrayList<>();
        private final List<String> flows = new ArrayList<>();
        private final List<Route> routes = new ArrayList<>();
        private @Nullable Signature signature;

        private Builder(double dt, double packetBits) {
            if (!(dt > 0 && packetBits > 0 && Double.isFinite(dt + packetBits))) {
                throw new IllegalArgumentException("dt and the packet size must be finite and above zero");
            }
            this.dt = dt;
            this.packetBits = packetBits;
        }

        /**
         * Adds a link that follows the published logistic equations.
         *
         * @throws IllegalArgumentException if its name is taken
         */
        public Builder link(TwinLink link) {
            Link spec = Link.of(link.name(), link.serviceRate())
                    .withServers(link.servers())
                    .withBuffer(Buffer.ofBits(link.bufferBits()))
                    .withDelay(link.delay());
            return add(new Modelled(spec, 0, load -> LogisticModel.publishedLink(load, link.alpha())));
        }

        /**
         * Adds a link under any model.
         *
         * @param link of a constant rate; {@link DigitalTwin#setServiceRate} changes that later
         * @param meanInflow the rate that it is expected to be offered, from which {@code logistic} takes its published
         *     α
         * @throws IllegalArgumentException if its name is taken, its rate changes, the mean inflow is not above zero,
         *     or the model is fitted or needs a dispersion
         */
        public Builder link(Link link, LinkModel model, Settings settings, double meanInflow) {
            Preconditions.require(
                    !model.needsDispersion(settings),
                    Spelling.quote(model.name()) + " needs the dispersion of the traffic at " + link);
            return link(link, model, settings, meanInflow, Dispersion.NONE);
        }

        /**
         * The same for a model that {@linkplain LinkModel#needsDispersion needs} the traffic's dispersion in an
         * interval.
         */
        public Builder link(Link link, LinkModel model, Settings settings, double meanInflow, Dispersion dispersion) {
            Preconditions.require(link.rate().isConstant(), link + " needs a constant rate; setServiceRate changes it");
            model.obstacle(link).ifPresent(reason -> {
                throw new IllegalArgumentException(model.name() + " " + reason);
            });
            Preconditions.require(
                    !model.isFitted(settings), "a twin has no packets to fit " + Spelling.quote(model.name()) + " to");
            Optional<Signature> own = model.signature(settings)
                    .or(() -> Optional.ofNullable(signature))
                    .filter(given -> model.needsSignature(settings));
            Preconditions.require(
                    own.isPresent() || !model.needsSignature(settings),
                    Spelling.quote(model.name())
                            + " needs a signature, in its settings or from the builder's signature before this link");
            return add(new Modelled(link, Preconditions.positive(meanInflow, "the mean inflow"), plain -> {
                LinkLoad load = model.needsDispersion(settings) ? plain.withDispersion(dispersion) : plain;
                return model.open(settings, own.map(load::withSignature).orElse(load));
            }));
        }

        /**
         * Sets the signature for the links that are added from now on, where their model needs one and its settings
         * name none.
         */
        public Builder signature(Signature measured) {
            signature = measured;
            return this;
        }

        private Builder add(Modelled modelled) {
            String name = modelled.link().name();
            Preconditions.require(!names.contains(name), "two links are named " + name);
            links.add(modelled);
            names.add(name);
            return this;
        }

        /** Sends a whole flow over these links, at priority 0. */
        public Builder route(String flow, String... via) {
            return route(flow, 1, 0, via);
        }

        /** Sends a share of a flow over these links. The higher priority is served first. */
        public Builder route(String flow, double share, int priority, String... via) {
            if (!(share >= 0)) {
                throw new IllegalArgumentException("a share cannot be negative");
            }
            List<Integer> way =
                    Stream.of(via).map(link -> index(names, "link", link)).toList();
            if (!flows.contains(flow)) {
                flows.add(flow);
            }
            routes.add(new Route(flows.indexOf(flow), priority, share, way));
            return this;
        }

        /** @throws IllegalArgumentException if the routes form a cycle, or a flow's shares are not within 0.1% of 1 */
        public DigitalTwin build() {
            List<Route> normalised = routes.stream()
                    .collect(Collectors.groupingBy(Route::flow, TreeMap::new, Collectors.toList()))
                    .values()
                    .stream()
                    .flatMap(own -> Route.normalised(own).stream())
                    .toList();
            List<String> flowNames = List.copyOf(flows);
            List<Modelled> specs = List.copyOf(links);
            Network network = new Network(specs.stream().map(Modelled::link).toList(), normalised);
            NetworkStepper.Opener opener = (link, inflow) -> {
                Modelled spec = specs.get(link);
                return spec.opener()
                        .apply(LinkLoad.of(spec.link(), spec.link().capacity(0, dt), spec.meanInflow())
                                .within(network, link, flowNames)
                                .withPacketBits(packetBits));
            };
            return new DigitalTwin(this, network, new NetworkStepper(network, TimeGrid.of(dt, 1), opener));
        }
    }
}
