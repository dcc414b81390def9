package org.twinq.benchmarks;

import java.util.Arrays;
import org.twinq.comparison.internal.scenario.Plan;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;
import umontreal.ssj.simevents.eventlist.DoublyLinked;

/**
 * A chain of links without propagation delays on SSJ, with a reused event for each and one for the arrivals. They are
 * on its linked list, which suits so few better than its default splay tree.
 */
final class SsjPeer {
    private SsjPeer() {}

    /** At the last link. */
    static double meanDelay(Plan scenario) {
        PeerArrivals arrivals = new PeerArrivals(scenario);
        PeerQueue[] queues = scenario.first().workload().network().links().stream()
                .map(PeerQueue::new)
                .toArray(PeerQueue[]::new);
        Simulator simulator = new Simulator();
        simulator.init(new DoublyLinked());
        Event[] departures = new Event[queues.length];
        Arrays.setAll(departures, link -> new Event(simulator) {
            @Override
            public void actions() {
                double bits = queues[link].sending();
                at(simulator, this, queues[link].depart(simulator.time()));
                if (link + 1 < queues.length) {
                    at(simulator, departures[link + 1], queues[link + 1].arrive(simulator.time(), bits));
                }
            }
        });
        Event arrival = new Event(simulator) {
            @Override
            public void actions() {
                at(simulator, departures[0], queues[0].arrive(simulator.time(), arrivals.take()));
                at(simulator, this, arrivals.nextTime());
            }
        };
        at(simulator, arrival, arrivals.nextTime());
        simulator.start();
        return queues[queues.length - 1].meanDelay();
    }

    private static void at(Simulator simulator, Event event, double time) {
        if (time != PeerQueue.NEVER) {
            event.schedule(Math.max(0, time - simulator.time()));
        }
    }
}
