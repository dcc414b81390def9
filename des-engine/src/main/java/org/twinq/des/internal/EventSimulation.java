package org.twinq.des.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.twinq.traffic.internal.stream.PacketBatch;

/** A network on DSOL, with an event for every arrival and every departure. */
final class EventSimulation implements PacketSimulation {
    private final Fabric fabric;
    private final EventLoop loop = new EventLoop();
    private final Arrivals arrivals;
    private long nextRank;

    EventSimulation(Fabric fabric, long seed) {
        this.fabric = fabric;
        // At equal times events run in the order made here: departures, traffic from outside, then other links'
        // packets.
        Station[] stations = IntStream.range(0, fabric.network().links().size())
                .mapToObj(link -> station(link, seed))
                .toArray(Station[]::new);
        arrivals = new Arrivals(
                loop, nextRank++, (time, bits, hop) -> stations[fabric.hop(hop).link()].arrive(time, time, bits, hop));
        for (int link = 0; link < stations.length; link++) {
            for (Wire wire : fabric.wiresInto(link)) {
                new Delivery(wire, stations[link]).listen();
            }
        }
    }

    private Station station(int link, long seed) {
        List<EventLoop.Event> departures = new ArrayList<>();
        Station station = new Station(
                fabric, link, seed, seat -> departures.get(seat.index()).schedule(Math.max(loop.now(), seat.due())));
        station.seats().forEach(seat -> departures.add(loop.event(nextRank++, () -> station.depart(seat))));
        station.open();
        return station;
    }

    @Override
    public void accept(PacketBatch batch) {
        arrivals.accept(batch);
    }

    @Override
    public List<HopRecord> finish() {
        loop.run();
        return fabric.records();
    }

    /** The arrival of the first packet on a wire. */
    private final class Delivery {
        private final Wire wire;
        private final Station station;
        private final EventLoop.Event event = loop.event(nextRank++, this::deliver);

        Delivery(Wire wire, Station station) {
            this.wire = wire;
            this.station = station;
        }

        void listen() {
            wire.whenOccupied(this::scheduleNext);
        }

        private void deliver() {
            wire.inFlight().deliver(station);
            if (!wire.inFlight().isEmpty()) {
                scheduleNext();
            }
        }

        private void scheduleNext() {
            event.schedule(Math.max(loop.now(), wire.inFlight().time()));
        }
    }
}
