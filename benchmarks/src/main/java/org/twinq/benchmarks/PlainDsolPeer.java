package org.twinq.benchmarks;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import nl.tudelft.simulation.dsol.experiment.Replication;
import nl.tudelft.simulation.dsol.experiment.SingleReplication;
import nl.tudelft.simulation.dsol.formalisms.eventscheduling.Executable;
import nl.tudelft.simulation.dsol.model.AbstractDsolModel;
import nl.tudelft.simulation.dsol.simulators.DevsSimulator;
import org.twinq.comparison.internal.scenario.Plan;

/** The queue on DSOL as its manual has it: a model, a replication, and {@code scheduleEventAbs} with lambdas. */
final class PlainDsolPeer extends AbstractDsolModel<Double, DevsSimulator<Double>> {
    private static final double TIME_TO_DRAIN = 1e6;

    private final PeerArrivals arrivals;
    private final PeerQueue queue;

    private PlainDsolPeer(DevsSimulator<Double> simulator, PeerArrivals arrivals, PeerQueue queue) {
        super(simulator);
        this.arrivals = arrivals;
        this.queue = queue;
    }

    static double meanDelay(Plan scenario) throws InterruptedException {
        DevsSimulator<Double> simulator = new DevsSimulator<>("peer");
        PeerQueue queue =
                new PeerQueue(scenario.first().workload().network().links().get(0));
        CountDownLatch ended = new CountDownLatch(1);
        try {
            simulator.initialize(
                    new PlainDsolPeer(simulator, new PeerArrivals(scenario), queue),
                    new SingleReplication<>("run", 0.0, 0.0, scenario.first().horizon() + TIME_TO_DRAIN));
            simulator.addListener(event -> ended.countDown(), Replication.END_REPLICATION_EVENT);
            simulator.start();
            if (!ended.await(10, TimeUnit.MINUTES)) {
                throw new IllegalStateException("plain DSOL did not reach the end of its run");
            }
        } finally {
            simulator.cleanUp();
        }
        return queue.meanDelay();
    }

    @Override
    public void constructModel() {
        at(arrivals.nextTime(), this::arrive);
    }

    private void arrive() {
        at(queue.arrive(simulator.getSimulatorTime(), arrivals.take()), this::depart);
        at(arrivals.nextTime(), this::arrive);
    }

    private void depart() {
        at(queue.depart(simulator.getSimulatorTime()), this::depart);
    }

    private void at(double time, Executable action) {
        if (time != PeerQueue.NEVER) {
            simulator.scheduleEventAbs(time, action);
        }
    }
}
