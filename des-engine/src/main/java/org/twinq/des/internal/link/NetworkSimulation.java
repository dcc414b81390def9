package org.twinq.des.internal.link;

import java.util.List;
import java.util.stream.Stream;
import org.twinq.des.internal.meter.HopRecord;

/**
 * What both engines share: a network that starts at time zero, from empty queues, or from where another simulation
 * stopped.
 */
public abstract class NetworkSimulation implements PacketSimulation {
    protected final NetworkState state;

    protected NetworkSimulation(NetworkState state) {
        this.state = state;
    }

    /** In the same order every time. */
    protected abstract Stream<BatchLink> links();

    /** Does all that happens before a time, which no packet so far has come after. */
    public abstract void advanceTo(double time);

    /** Puts in the initial queues of time zero. */
    public final NetworkSimulation open() {
        links().forEach(BatchLink::open);
        return this;
    }

    /** The packets in the network at a time, up to which it is advanced. */
    public final Seam save(double time) {
        advanceTo(time);
        Seam.Writer seam = new Seam.Writer();
        links().forEach(link -> link.save(seam, time));
        state.wires().forEach(wire -> wire.inFlight().save(seam.content()));
        return seam.toSeam();
    }

    /** Goes on from a seam, in place of {@link #open}. */
    public final void restore(Seam saved) {
        Seam.Reader seam = saved.reader();
        links().forEach(link -> link.restore(seam));
        state.wires().forEach(wire -> wire.restore(seam.content()));
    }

    /** Whether the numbers of a link's servers have had a bearing on the results. */
    public final boolean dependsOnServerNumbers() {
        return links().anyMatch(link -> link instanceof Station station && station.sawTie());
    }

    public final NetworkState state() {
        return state;
    }

    @Override
    public final List<HopRecord> finish() {
        advanceTo(Double.POSITIVE_INFINITY);
        return state.records();
    }
}
