package org.twinq.des.internal.link;

import org.twinq.core.Buffer;
import org.twinq.des.internal.server.Ties;

/** Where packets enter a link, in time order. It admits a packet that fits the buffer, and drops any other. */
public abstract class Inlet {
    protected final NetworkState state;
    protected final Buffer buffer;

    protected Inlet(NetworkState state, int link) {
        this.state = state;
        buffer = state.network().links().get(link).buffer();
    }

    /** @param born when the packet entered the network */
    public final void arrive(double time, double born, double bits, int hop) {
        if (isFull() || (buffer.countsBits() && !Ties.fits(backlogFound(time) + bits, buffer.bits()))) {
            state.meter(hop).drop(time, bits);
        } else {
            state.meter(hop).admit(time, bits);
            enqueue(time, born, bits, hop);
        }
    }

    /** Completes every departure that is due by {@code time}. */
    public abstract void advanceTo(double time);

    /** Whether a buffer that counts packets has no slot left. */
    protected abstract boolean isFull();

    /** The unfinished work that an arrival finds, in bits. */
    protected abstract double backlogFound(double time);

    protected abstract void enqueue(double time, double born, double bits, int hop);
}
