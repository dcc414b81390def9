package org.twinq.des.internal;

import org.twinq.core.Network;
import org.twinq.core.TimeGrid;
import org.twinq.des.internal.dsol.EventSimulation;
import org.twinq.des.internal.lindley.FifoLink;
import org.twinq.des.internal.lindley.LindleySimulation;
import org.twinq.des.internal.lindley.PlainQueue;
import org.twinq.des.internal.link.NetworkState;
import org.twinq.des.internal.link.PacketSimulation;

/** The ways to push packets through a network. They give the same counts, and the rest to 1e-9. */
public enum PacketEngine {
    /** Arrival and departure events on DSOL's simulator: the reference. */
    DSOL,
    /** Recursion over batches, link by link. */
    LINDLEY;

    /** Whether a link keeps a record of each waiting packet, so that an overload fills the memory. */
    public boolean holdsWaitingPackets(Network network, int link) {
        return this == DSOL
                || !FifoLink.covers(network, link)
                || network.links().get(link).buffer().countsPackets();
    }

    /** The most series that a run holds at once for each hop. */
    public int seriesPerHop(Network network) {
        return this == LINDLEY && PlainQueue.covers(network) ? 3 : 8;
    }

    /**
     * @param grid where the queues are sampled
     * @param warmup packets that arrive earlier are left out of the totals
     * @param seed of the run, for random service times
     */
    public PacketSimulation start(Network network, TimeGrid grid, double warmup, long seed) {
        if (this == LINDLEY && PlainQueue.covers(network)) {
            return new PlainQueue(network.links().get(0), grid, warmup);
        }
        NetworkState state = new NetworkState(network, grid, warmup);
        return this == DSOL ? new EventSimulation(state, seed) : new LindleySimulation(state, seed);
    }
}
