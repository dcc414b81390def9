package org.twinq.traffic.stream;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.twinq.core.Link;
import org.twinq.core.Network;
import org.twinq.core.Route;
import org.twinq.core.Seeds;
import org.twinq.core.TimeGrid;
import org.twinq.core.internal.check.Preconditions;
import org.twinq.core.internal.text.Spelling;
import org.twinq.core.internal.thread.Futures;
import org.twinq.traffic.PacketSource;
import org.twinq.traffic.Traffic;
import org.twinq.traffic.internal.BinnedTraffic;

/**
 * Flows and the network they are offered to. A seed fixes every packet, and each user's depend on no other user. They
 * are the packets of a scenario with that seed and the same flows in the same order.
 *
 * @param flows in the order in which the network's routes number them
 */
public record Workload(Network network, List<Flow> flows) {

    /**
     * @throws IllegalArgumentException unless the network has routes for just these flows, and there is one at least
     */
    public Workload {
        flows = List.copyOf(flows);
        Preconditions.require(
                !flows.isEmpty() && flows.size() == network.flows(),
                "there are " + Spelling.count(flows.size(), "flow") + ", and the network has routes for "
                        + network.flows());
    }

    /** Flows that all pass one link, in one class. */
    public static Workload of(Link link, Flow... flows) {
        return new Workload(
                new Network(
                        List.of(link),
                        IntStream.range(0, flows.length)
                                .mapToObj(flow -> Route.of(flow, 0))
                                .toList()),
                List.of(flows));
    }

    /**
     * The packets of all users that arrive before the horizon, in time order. They are drawn as they are read, so a
     * long run takes no more memory than a short one.
     */
    public PacketStream packets(long seed, double horizon) {
        return merge(seed, horizon, 0, horizon);
    }

    /**
     * A stretch of those {@link #packets}: from the first of the given times up to the last. No batch spans any of
     * them.
     *
     * @throws IllegalArgumentException unless there are two or more, in order, from zero to the horizon at most
     */
    public PacketStream packetsBetween(long seed, double horizon, double... times) {
        Preconditions.require(
                times.length > 1
                        && times[0] >= 0
                        && times[times.length - 1] <= horizon
                        && IntStream.range(1, times.length).allMatch(i -> times[i] >= times[i - 1]),
                "needs two times or more, in order, from zero to the horizon at most");
        return merge(seed, horizon, times.clone());
    }

    /** The same batches as {@link #packets}, drawn ahead on a second thread. */
    public PacketStream prefetchedPackets(long seed, double horizon) {
        return new Prefetch(merge(seed, horizon, 0, horizon));
    }

    /** The packets of one user of a flow. Both are numbered from 0. */
    public PacketSource source(int flow, int user, long seed, double horizon) {
        Objects.checkIndex(user, flows.get(flow).users());
        return flows.get(flow).packets(userSeed(flow, user, seed), horizon);
    }

    private static long userSeed(int flow, int user, long seed) {
        return Seeds.child(Seeds.Purpose.TRAFFIC.seed(seed, flow), user);
    }

    /**
     * One flow's rates in bins, without merging its packets. Where its model has the shortcut {@link Traffic#rates}, no
     * packet is drawn, and each burst is spread evenly over its time.
     */
    public Inflow inflow(int flow, long seed, TimeGrid grid) {
        return inflow(flow, seed, grid, Inflow.Detail.RATES, fraction -> {});
    }

    /**
     * The same in the given detail.
     *
     * @param progress takes the fraction that is done
     */
    public Inflow inflow(int index, long seed, TimeGrid grid, Inflow.Detail detail, DoubleConsumer progress) {
        Flow flow = flows.get(index);
        UserCounter counter = new UserCounter(new BinnedTraffic(detail.countedOn(grid)), flow.users(), progress);
        double horizon = counter.inflow().grid().horizon();
        for (int user = 0; user < flow.users(); user++) {
            if (!flow.rates(userSeed(index, user, seed), horizon, counter)) {
                try (PacketSource source = source(index, user, seed, horizon)) {
                    source.emit(horizon, counter);
                }
            }
            counter.nextUser();
        }
        return Inflow.of(flow.name(), counter.inflow(), grid);
    }

    private Merge merge(long seed, double horizon, double... edges) {
        Preconditions.notNegative(horizon, "a horizon");
        List<User> users = new ArrayList<>();
        for (int index = 0; index < flows.size(); index++) {
            int flow = index;
            int[] routes = IntStream.range(0, network.routes().size())
                    .filter(route -> network.routes().get(route).flow() == flow)
                    .toArray();
            int[] firstHops = Arrays.stream(routes)
                    .map(route -> network.hopsOf(route).get(0).index())
                    .toArray();
            RouteChoice choice = new RouteChoice(
                    firstHops,
                    Arrays.stream(routes)
                            .mapToDouble(route -> network.routes().get(route).share())
                            .toArray());
            for (int user = 0; user < flows.get(flow).users(); user++) {
                PacketSource source = source(flow, user, seed, horizon);
                users.add(new User(
                        source, choice.new Choices(Seeds.child(Seeds.Purpose.ROUTING.seed(seed, flow), user))));
            }
        }
        for (int user = 0; user < users.size() && edges[0] > 0; user++) {
            if (Thread.currentThread().isInterrupted()) {
                throw Futures.interrupted();
            }
            users.get(user).skipTo(edges[0]);
        }
        return new Merge(users, edges, network.routes().size() > 1);
    }
}
