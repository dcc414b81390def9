package org.twinq.fluid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.twinq.core.internal.network.Buffer;
import org.twinq.core.internal.network.Link;
import org.twinq.core.internal.network.Network;
import org.twinq.core.internal.network.Route;
import org.twinq.core.internal.text.Spelling;
import org.twinq.fluid.internal.link.FlowLink;
import org.twinq.fluid.internal.network.OnlineNetwork;

/**
 * A network of logistic queues that is fed one interval at a time. It follows the published equations, as the model
 * {@code logistic} does. Not safe for use by several threads at once; give each its own {@link #copy()}.
 *
 * <p>Methods that take the name of a link or flow throw {@link IllegalArgumentException} for an unknown one.
 */
public final class DigitalTwin {
    private final OnlineNetwork state;
    private final List<String> links;
    private final List<String> flows;

    private DigitalTwin(OnlineNetwork state, List<String> links, List<String> flows) {
        this.state = state;
        this.links = links;
        this.flows = flows;
    }

    /**
     * @param dt the length of an interval, in seconds
     * @param packetBits the mean packet size, for latencies and for links with several servers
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
        state.advance(byFlow);
    }

    /** Sets the rate of each of a link's servers from now on. Zero is an outage. */
    public void setServiceRate(String link, double rate) {
        requireRate(rate, "link " + link);
        state.setRate(index(links, "link", link), rate);
    }

    /** Seconds since the start. */
    public double time() {
        return state.time();
    }

    /** The link's backlog now, in bits. */
    public double queue(String link) {
        return state.sum(index(links, "link", link), FlowLink::backlog);
    }

    /** The link's outflow now, in bits per second. */
    public double outflow(String link) {
        return state.sum(index(links, "link", link), FlowLink::outflow);
    }

    /** The bits that the link lost in the last interval. */
    public double loss(String link) {
        return state.sum(index(links, "link", link), FlowLink::lost);
    }

    /**
     * The seconds a packet of the flow takes if every queue stays as it is now, averaged over its routes by their
     * shares.
     */
    public double latency(String flow) {
        return state.latency(index(flows, "flow", flow));
    }

    /** An independent twin in the same state, to try a what-if on. */
    public DigitalTwin copy() {
        return new DigitalTwin(state.copy(), links, flows);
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
        private final double dt;
        private final double packetBits;
        private final List<TwinLink> links = new ArrayList<>();
        private final List<String> names = new ArrayList<>();
        private final List<String> flows = new ArrayList<>();
        private final List<Route> routes = new ArrayList<>();

        private Builder(double dt, double packetBits) {
            if (!(dt > 0 && packetBits > 0 && Double.isFinite(dt + packetBits))) {
                throw new IllegalArgumentException("dt and the packet size must be finite and above zero");
            }
            this.dt = dt;
            this.packetBits = packetBits;
        }

        /** @throws IllegalArgumentException if its name is taken */
        public Builder link(TwinLink link) {
            if (names.contains(link.name())) {
                throw new IllegalArgumentException("two links are named " + link.name());
            }
            links.add(link);
            names.add(link.name());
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
            Network network = new Network(
                    links.stream()
                            .map(link -> Link.of(link.name(), link.serviceRate())
                                    .withServers(link.servers())
                                    .withBuffer(Buffer.ofBits(link.bufferBits()))
                                    .withDelay(link.delay()))
                            .toList(),
                    normalised);
            return new DigitalTwin(
                    new OnlineNetwork(
                            network,
                            dt,
                            packetBits,
                            links.stream().mapToDouble(TwinLink::alpha).toArray()),
                    List.copyOf(names),
                    List.copyOf(flows));
        }
    }
}
