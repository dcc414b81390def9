package org.twinq.des.internal;

import java.util.List;
import java.util.stream.Stream;
import org.twinq.traffic.internal.network.Network;
import org.twinq.traffic.internal.stream.PacketBatch;

/** A network without an event list. No route has a cycle, so each batch can pass the links one after the other. */
final class LindleySimulation implements PacketSimulation {
    /** A link and what feeds it, in the order that settles ties: traffic from outside first. */
    private record Stage(Inlet inlet, PacketQueue[] feeds) {
        /** Takes all that has come from outside, and the other links' packets before {@code time}. */
        void advanceTo(double time) {
            while (true) {
                PacketQueue first = feeds[0];
                double earliest = first.time();
                for (int i = 1; i < feeds.length; i++) {
                    if (feeds[i].time() < earliest) {
                        first = feeds[i];
                        earliest = first.time();
                    }
                }
                if (earliest >= time && feeds[0].isEmpty()) {
                    break;
                }
                first.deliver(inlet);
            }
            inlet.advanceTo(time);
        }
    }

    private final Fabric fabric;
    private final List<Stage> stages;
    private final PacketQueue[] entrances;

    LindleySimulation(Fabric fabric, long seed) {
        this.fabric = fabric;
        Network network = fabric.network();
        List<PacketQueue> outside =
                network.links().stream().map(link -> new PacketQueue()).toList();
        entrances = network.hops().stream().map(hop -> outside.get(hop.link())).toArray(PacketQueue[]::new);
        stages = network.order().stream()
                .map(link -> new Stage(
                        FifoLink.covers(network, link)
                                ? new FifoLink(fabric, link)
                                : new SteppedStation(fabric, link, seed),
                        Stream.concat(
                                        Stream.of(outside.get(link)),
                                        fabric.wiresInto(link).stream().map(Wire::inFlight))
                                .toArray(PacketQueue[]::new)))
                .toList();
    }

    @Override
    public void accept(PacketBatch batch) {
        double[] times = batch.times();
        for (int i = 0; i < batch.size(); i++) {
            int hop = batch.hops()[i];
            entrances[hop].add(times[i], times[i], batch.bits()[i], hop);
        }
        stages.forEach(stage -> stage.advanceTo(times[batch.size() - 1]));
    }

    @Override
    public List<HopRecord> finish() {
        stages.forEach(stage -> stage.advanceTo(Double.POSITIVE_INFINITY));
        return fabric.records();
    }
}
