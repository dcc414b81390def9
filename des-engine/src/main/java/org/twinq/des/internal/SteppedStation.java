package org.twinq.des.internal;

import java.util.Comparator;
import java.util.PriorityQueue;

/** A {@link Station} whose departures are caught up before each arrival, for links where later packets can overtake. */
final class SteppedStation implements Inlet {
    private final PriorityQueue<Station.Seat> busy =
            new PriorityQueue<>(Comparator.comparingDouble(Station.Seat::due).thenComparingInt(Station.Seat::index));
    private final Station station;

    SteppedStation(Fabric fabric, int link, long seed) {
        station = new Station(fabric, link, seed, busy::add);
        station.open();
    }

    @Override
    public void arrive(double time, double born, double bits, int hop) {
        advanceTo(time);
        station.arrive(time, born, bits, hop);
    }

    @Override
    public void advanceTo(double time) {
        while (!busy.isEmpty() && busy.element().due() <= time) {
            station.depart(busy.remove());
        }
    }
}
