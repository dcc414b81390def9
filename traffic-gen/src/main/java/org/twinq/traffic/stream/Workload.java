package org.twinq.traffic.stream;
import org.twinq.traffic.internal.BinnedTraffic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.SharedStateDiscreteSampler;
import org.twinq.core.Link;
import org.twinq.core.Network;
import org.twinq.core.Seeds;
import org.twinq.core.TimeGrid;
import org.twinq.traffic.PacketSource;

/** Flows and the network they are offered to. A seed fixes every packet, and each user's depend on no other user. */
public record Workload(Network network, List<Flow> flows) {

    public Workload {
        flows = List.copyOf(flows);
    }

    /** One flow over one link. */
    public static Workload of(Link link, Flow flow) {
        return new Workload(Network.of(link), List.of(flow));
    }

    public PacketStream packets(long seed, double horizon) {
        return merge(seed, horizon);
    }

    /** The same batches as {@link #packets}, drawn ahead on a second thread. */
    public PacketStream prefetchedPackets(long seed, double horizon) {
        return new Prefetch(merge(seed, horizon));
    }

    /** The packets of one user. */
    public PacketSource source(int flow, int user, long seed, double horizon) {
        return flows.get(flow).packets(userSeed(flow, user, seed), horizon);
    }

    private static long userSeed(int flow, int user, long seed) {
        return Seeds.child(Seeds.Purpose.TRAFFIC.seed(seed, flow), user);
    }

    /** One flow's traffic in bins, by its model's shortcut where there is one and otherwise user by user. */
    public BinnedTraffic inflow(int flow, long seed, TimeGrid grid) {
        return inflow(flow, seed, grid, fraction -> {});
    }

    /** @param progress takes the fraction done */
    public BinnedTraffic inflow(int index, long seed, TimeGrid grid, DoubleConsumer progress) {
        Flow flow = flows.get(index);
        UserCounter counter = new UserCounter(new BinnedTraffic(grid), flow.users(), progress);
        for (int user = 0; user < flow.users(); user++) {
            if (!flow.rates(userSeed(index, user, seed), grid.horizon(), counter)) {
                try (PacketSource source = source(index, user, seed, grid.horizon())) {
                    source.emit(grid.horizon(), counter);
                }
            }
            counter.nextUser();
        }
        return counter.inflow();
    }

    private Merge merge(long seed, double horizon) {
        List<User> users = new ArrayList<>();
        for (int index = 0; index < flows.size(); index++) {
            int flow = index;
            int[] routes = IntStream.range(0, network.routes().size())
                    .filter(route -> network.routes().get(route).flow() == flow)
                    .toArray();
            int[] firstHops = Arrays.stream(routes)
                    .map(route -> network.hopsOf(route).get(0).index())
                    .toArray();
            SharedStateDiscreteSampler choice = AliasMethodDiscreteSampler.of(
                    Seeds.generator(0),
                    Arrays.stream(routes)
                            .mapToDouble(route -> network.routes().get(route).share())
                            .toArray());
            for (int user = 0; user < flows.get(flow).users(); user++) {
                PacketSource source = source(flow, user, seed, horizon);
                users.add(new User(
                        source,
                        firstHops,
                        routes.length == 1
                                ? null
                                : choice.withUniformRandomProvider(
                                        Seeds.generator(Seeds.child(Seeds.Purpose.ROUTING.seed(seed, flow), user)))));
            }
        }
        return new Merge(users, horizon, network.routes().size() > 1);
    }
}
