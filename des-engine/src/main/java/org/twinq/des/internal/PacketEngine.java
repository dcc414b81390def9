package org.twinq.des.internal;

import org.twinq.traffic.internal.TimeGrid;
import org.twinq.traffic.internal.network.Network;

/** The ways to push packets through a network. They give the same counts, and the rest to 1e-9. */
public enum PacketEngine {
    /** Arrival and departure events on DSOL's simulator: the reference. */
    DSOL,
    /** Recursion over batches, link by link. */
    LINDLEY;

    /**
     * @param grid where the queues are sampled
     * @param warmup packets that arrive earlier are left out of the totals
     * @param seed of the run, for random service times
     */
    public PacketSimulation start(Network network, TimeGrid grid, double warmup, long seed) {
        if (this == LINDLEY && PlainQueue.covers(network)) {
            return new PlainQueue(network.links().get(0), grid, warmup);
        }
        Fabric fabric = new Fabric(network, grid, warmup);
        return this == DSOL ? new EventSimulation(fabric, seed) : new LindleySimulation(fabric, seed);
    }
}
