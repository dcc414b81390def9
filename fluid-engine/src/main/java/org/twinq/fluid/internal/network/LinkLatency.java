package org.twinq.fluid.internal.network;

import org.twinq.core.Link;
import org.twinq.core.Schedule;

/** One link's part of the latency in the thesis's section 6.1. */
public final class LinkLatency {
    private LinkLatency() {}

    /** What each server has left for a class, when the higher classes take so much of the link. */
    public static double rateLeft(Link link, double rate, double taken) {
        return Math.max(0, rate - taken / link.servers());
    }

    /**
     * The time to send the class's queue on all servers and a packet on one, and the propagation.
     *
     * @param left the {@link #rateLeft} over time
     */
    public static double of(Link link, Schedule left, double arrival, double queue, double packetBits) {
        return untilSent(link, left, arrival, queue, packetBits) + link.delay();
    }

    /** The same without the propagation. */
    static double untilSent(Link link, Schedule left, double arrival, double queue, double packetBits) {
        return left.timeToSend(arrival, queue / link.servers() + packetBits);
    }
}
