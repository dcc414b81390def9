package org.twinq.core;

import org.jspecify.annotations.Nullable;

/**
 * A queue with its servers, and the wire behind them.
 *
 * @param rate of each server
 * @param delay propagation, from the last bit's departure to the packet's arrival at the far end
 * @param serviceFactor a random factor of mean 1 on each service time, or null for none
 * @param initialQueue unfinished work at time zero
 */
public record Link(
        String name,
        Schedule rate,
        int servers,
        Buffer buffer,
        double delay,
        @Nullable Distribution serviceFactor,
        double initialQueue) {
    /** One server of constant rate behind an unlimited buffer. */
    public static Link of(String name, double rate) {
        return new Link(name, Schedule.constant(rate), 1, Buffer.UNLIMITED, 0, null, 0);
    }

    public Link withRate(Schedule schedule) {
        return new Link(name, schedule, servers, buffer, delay, serviceFactor, initialQueue);
    }

    public Link withServers(int count) {
        return new Link(name, rate, count, buffer, delay, serviceFactor, initialQueue);
    }

    public Link withBuffer(Buffer limit) {
        return new Link(name, rate, servers, limit, delay, serviceFactor, initialQueue);
    }

    public Link withDelay(double seconds) {
        return new Link(name, rate, servers, buffer, seconds, serviceFactor, initialQueue);
    }

    public Link withServiceFactor(Distribution factor) {
        return new Link(name, rate, servers, buffer, delay, factor, initialQueue);
    }

    public Link withInitialQueue(double bits) {
        return new Link(name, rate, servers, buffer, delay, serviceFactor, bits);
    }

    /** The mean rate of all servers together between two times. */
    public double capacity(double from, double to) {
        return servers * rate.mean(from, to);
    }
}
