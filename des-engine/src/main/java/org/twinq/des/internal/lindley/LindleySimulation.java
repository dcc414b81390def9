package org.twinq.des.internal.lindley;

import java.util.List;
import org.twinq.core.Network;
import org.twinq.des.internal.link.Inlet;
import org.twinq.des.internal.link.NetworkState;
import org.twinq.des.internal.link.PacketQueue;
import org.twinq.des.internal.link.PacketSimulation;
import org.twinq.des.internal.link.Station;
import org.twinq.des.internal.link.Wire;
import org.twinq.des.internal.meter.HopRecord;
import org.twinq.des.internal.server.Ties;
import org.twinq.traffic.stream.PacketBatch;

/** A network without an event list. No route has a cycle, so each batch can pass the links one after the other. */
public final class LindleySimulation implements PacketSimulation {
    /** A link and what feeds it, in the order that settles ties: traffic from outside first. */
    private record Stage(Inlet inlet, PacketQueue outside, PacketQueue[] wires, Ties ties) {
        /** Takes all that has come from outside, and the other links' packets before {@code time}. */
        void advanceTo(double time) {
            while (true) {
                PacketQueue first = outside;
                double earliest = Double.POSITIVE_INFINITY;
                // The earliest of the wires that come before the first in order.
                double rival = earliest;
                for (PacketQueue wire : wires) {
                    double next = wire.time();
                    if (next < earliest) {
                        first = wire;
                        rival = earliest;
                        earliest = next;
                    }
                }
                double due = ties.justAfter(earliest);
                while (!outside.isEmpty() && outside.time() <= due) {
                    inlet.advanceTo(outside.time());
                    outside.deliver(inlet);
                }
                if (due >= time) {
                    break;
                }
                inlet.advanceTo(due);
                (rival <= due ? wires[Wire.firstDue(wires, due)] : first).deliver(inlet);
            }
            inlet.advanceTo(time);
        }
    }

    private final NetworkState state;
    private final List<Stage> stages;
    private final PacketQueue[] entrances;

    public LindleySimulation(NetworkState state, long seed) {
        this.state = state;
        Network network = state.network();
        List<PacketQueue> outside =
                network.links().stream().map(link -> new PacketQueue()).toList();
        entrances = network.hops().stream().map(hop -> outside.get(hop.link())).toArray(PacketQueue[]::new);
        stages = network.order().stream()
                .map(link -> new Stage(
                        inlet(link, seed), outside.get(link), Wire.inFlight(state.wiresInto(link)), state.ties()))
                .toList();
    }

    private Inlet inlet(int link, long seed) {
        if (FifoLink.covers(state.network(), link)) {
            return new FifoLink(state, link);
        }
        Station station = new Station(state, link, seed, seat -> {});
        station.open();
        return station;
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
        return state.records();
    }
}
