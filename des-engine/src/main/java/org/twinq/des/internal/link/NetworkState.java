package org.twinq.des.internal.link;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.twinq.core.Hop;
import org.twinq.core.Network;
import org.twinq.des.internal.meter.HopMeter;
import org.twinq.des.internal.meter.HopRecord;
import org.twinq.des.internal.meter.LatencyMeter;
import org.twinq.des.internal.meter.Measuring;
import org.twinq.des.internal.server.Server;
import org.twinq.des.internal.server.Ties;

/** What lies around the links of a run: the wires between them, and the meters. */
public final class NetworkState {
    private final Network network;
    private final Ties ties;
    private final List<BufferSlots> slots;
    private final Hop[] hops;
    private final double[] delays;
    private final HopMeter[] meters;
    private final @Nullable Wire[] onward;
    private final @Nullable LatencyMeter[] latencies;
    private final List<SortedMap<Integer, Wire>> wiresInto;

    public NetworkState(Network network, Measuring measuring) {
        this(
                network,
                measuring,
                link -> new BufferSlots(network.links().get(link).buffer().packets()));
    }

    public NetworkState(Network network, Measuring measuring, IntFunction<BufferSlots> slotsOfLink) {
        this.network = network;
        ties = Ties.of(network);
        slots = IntStream.range(0, network.links().size()).mapToObj(slotsOfLink).toList();
        hops = network.hops().toArray(Hop[]::new);
        delays = Arrays.stream(hops)
                .mapToDouble(hop -> network.links().get(hop.link()).delay())
                .toArray();
        meters = Arrays.stream(hops)
                .map(hop -> new HopMeter(measuring, ties, !hop.first()))
                .toArray(HopMeter[]::new);
        wiresInto = network.links().stream()
                .<SortedMap<Integer, Wire>>map(link -> new TreeMap<>())
                .toList();
        onward = new Wire[hops.length];
        latencies = new LatencyMeter[hops.length];
        for (Hop hop : hops) {
            if (!hop.last()) {
                onward[hop.index()] = wiresInto
                        .get(hops[hop.index() + 1].link())
                        .computeIfAbsent(hop.link(), feeder -> new Wire(ties));
            } else if (network.hasLatency()) {
                latencies[hop.index()] = new LatencyMeter(measuring);
            }
        }
    }

    public Network network() {
        return network;
    }

    public Ties ties() {
        return ties;
    }

    BufferSlots slots(int link) {
        return slots.get(link);
    }

    public Hop hop(int index) {
        return hops[index];
    }

    public HopMeter meter(int hop) {
        return meters[hop];
    }

    /** The wires that end at a link, in the order that settles ties: that of the links they come from. */
    public List<Wire> wiresInto(int link) {
        return List.copyOf(wiresInto.get(link).values());
    }

    /** Gives a link's initial queue, if it has one, to an idle server. It counts toward the link's first hop. */
    public boolean preload(int link, Server server) {
        double work = network.links().get(link).initialQueue();
        if (work > 0) {
            meters[network.hopsAt(link).get(0).index()].preload(server, work);
        }
        return work > 0;
    }

    /** Books the last packet given to {@code server}, and sends it on. */
    public void depart(double arrival, double born, double bits, int hop, Server server) {
        meters[hop].serve(arrival, bits, server);
        Wire wire = onward[hop];
        LatencyMeter latency = latencies[hop];
        if (wire != null) {
            wire.send(server.finish() + delays[hop], born, bits, hop + 1);
        } else if (latency != null) {
            latency.add(born, server.since(born) + delays[hop]);
        }
    }

    public List<HopRecord> records() {
        return Arrays.stream(hops)
                .map(hop -> {
                    LatencyMeter latency = latencies[hop.index()];
                    return meters[hop.index()].toRecord(latency == null ? null : latency.toRecord());
                })
                .toList();
    }
}
