package org.twinq.des.internal.link;

/** Where packets enter a link, in time order. */
public interface Inlet {
    /** @param born when the packet entered the network */
    void arrive(double time, double born, double bits, int hop);

    /** Completes every departure that is due by {@code time}. */
    void advanceTo(double time);
}
