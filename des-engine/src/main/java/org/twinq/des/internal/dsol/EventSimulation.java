package org.twinq.des.internal.dsol;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.twinq.des.internal.link.NetworkState;
import org.twinq.des.internal.link.PacketQueue;
import org.twinq.des.internal.link.PacketSimulation;
import org.twinq.des.internal.link.Station;
import org.twinq.des.internal.link.Wire;
import org.twinq.des.internal.meter.HopRecord;
import org.twinq.traffic.stream.PacketBatch;

/** A network on DSOL, with an event for every arrival and every departure. */
public final class EventSimulation implements PacketSimulation {
    private final NetworkState state;
    private final EventLoop loop = new EventLoop();
    private final Arrivals arrivals;
    private long nextRank;

    public EventSimulation(NetworkState state, long seed) {
        this.state = state;
        // At equal times events run in the order made here: departures, traffic from outside, then other links'
        // packets.
        Station[] stations = IntStream.range(0, state.network().links().size())
                .mapToObj(link -> station(link, seed))
                .toArray(Station[]::new);
        arrivals = new Arrivals(
                loop, nextRank++, (time, bits, hop) -> stations[state.hop(hop).link()].arrive(time, time, bits, hop));
        for (int link = 0; link < stations.length; link++) {
            new Deliveries(state.wiresInto(link), stations[link]).listen();
        }
    }

    private Station station(int link, long seed) {
        List<EventLoop.Event> departures = new ArrayList<>();
        Station station = new Station(state, link, seed, seat -> move(departures.get(seat.index()), seat.due()));
        station.seats().forEach(seat -> departures.add(loop.event(nextRank++, () -> station.advanceTo(loop.now()))));
        station.open();
        return station;
    }

    /** An event is still pending where its work was done a rounding early, to settle a tie. */
    private void move(EventLoop.Event event, double time) {
        event.cancel();
        if (time < Double.POSITIVE_INFINITY) {
            event.schedule(Math.max(loop.now(), time));
        }
    }

    @Override
    public void accept(PacketBatch batch) {
        arrivals.accept(batch);
    }

    @Override
    public List<HopRecord> finish() {
        loop.run();
        return state.records();
    }

    /** The arrivals at a link from other links, with an event for the first packet on each wire. */
    private final class Deliveries {
        private final List<Wire> wires;
        private final PacketQueue[] inFlight;
        private final Station station;
        private final List<EventLoop.Event> events = new ArrayList<>();

        Deliveries(List<Wire> wires, Station station) {
            this.wires = wires;
            inFlight = Wire.inFlight(wires);
            this.station = station;
        }

        void listen() {
            for (Wire wire : wires) {
                int index = events.size();
                events.add(loop.event(nextRank++, () -> deliver(index)));
                wire.whenOccupied(() -> schedule(index));
            }
        }

        private void deliver(int earliest) {
            boolean mayTie =
                    loop.nextTime() <= state.ties().justAfter(state.ties().justAfter(loop.now()));
            int first = mayTie ? Wire.firstDue(inFlight, wires.get(earliest).due()) : earliest;
            wires.get(first).inFlight().deliver(station);
            schedule(first);
            if (first != earliest) {
                schedule(earliest);
            }
        }

        private void schedule(int wire) {
            move(events.get(wire), wires.get(wire).due());
        }
    }
}
