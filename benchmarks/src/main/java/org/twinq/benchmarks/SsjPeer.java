package org.twinq.benchmarks;

import org.twinq.comparison.internal.scenario.Plan;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;
import umontreal.ssj.simevents.eventlist.DoublyLinked;

/**
 * The queue on SSJ, with two reused events on its linked list, which suits so few better than its default splay tree.
 */
final class SsjPeer {
    private SsjPeer() {}

    static double meanDelay(Plan scenario) {
        PeerQueue queue = new PeerQueue(scenario);
        Simulator simulator = new Simulator();
        simulator.init(new DoublyLinked());
        Event departure = new Event(simulator) {
            @Override
            public void actions() {
                at(simulator, this, queue.depart(simulator.time()));
            }
        };
        Event arrival = new Event(simulator) {
            @Override
            public void actions() {
                at(simulator, departure, queue.arrive(simulator.time()));
                at(simulator, this, queue.nextArrival());
            }
        };
        at(simulator, arrival, queue.nextArrival());
        simulator.start();
        return queue.meanDelay();
    }

    private static void at(Simulator simulator, Event event, double time) {
        if (time != PeerQueue.NEVER) {
            event.schedule(Math.max(0, time - simulator.time()));
        }
    }
}
