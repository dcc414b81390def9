package org.twinq.core;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.twinq.core.internal.check.Preconditions;
import org.twinq.core.internal.text.Spelling;

/**
 * A queue with its servers, and the wire behind them. It is immutable: each {@code with} method returns a new link.
 *
 * <pre>{@code
 * Link core = Link.of("core", 100e6).withBuffer(Buffer.ofPackets(400)).withDelay(0.005);
 * }</pre>
 */
public final class Link {
    private final String name;
    private final Schedule rate;
    private final int servers;
    private final Buffer buffer;
    private final double delay;
    private final @Nullable Distribution serviceFactor;
    private final double initialQueue;
    private final @Nullable Aqm aqm;

    private Link(
            String name,
            Schedule rate,
            int servers,
            Buffer buffer,
            double delay,
            @Nullable Distribution serviceFactor,
            double initialQueue,
            @Nullable Aqm aqm) {
        Preconditions.require(servers > 0, "a link has one server at least");
        this.name = name;
        this.rate = rate;
        this.servers = servers;
        this.buffer = buffer;
        this.delay = Preconditions.notNegative(delay, "a link's delay");
        this.serviceFactor = serviceFactor;
        this.initialQueue = Preconditions.notNegative(initialQueue, "an initial queue");
        this.aqm = aqm;
    }

    /**
     * One server behind an unlimited buffer, with no propagation delay.
     *
     * @param rate in bits per second
     * @throws IllegalArgumentException unless the rate is finite and above zero
     */
    public static Link of(String name, double rate) {
        return of(name, Schedule.constant(rate));
    }

    /** The same with a rate that changes over time. */
    public static Link of(String name, Schedule rate) {
        return new Link(name, rate, 1, Buffer.UNLIMITED, 0, null, 0, null);
    }

    /** This link with another rate for each server. */
    public Link withRate(Schedule schedule) {
        return new Link(name, schedule, servers, buffer, delay, serviceFactor, initialQueue, aqm);
    }

    /**
     * This link with so many servers, which share its queue and each have its whole {@link #rate()}.
     *
     * @throws IllegalArgumentException if there would be none
     */
    public Link withServers(int count) {
        return new Link(name, rate, count, buffer, delay, serviceFactor, initialQueue, aqm);
    }

    /** This link with another buffer. A packet that does not fit is dropped on arrival. */
    public Link withBuffer(Buffer limit) {
        return new Link(name, rate, servers, limit, delay, serviceFactor, initialQueue, aqm);
    }

    /**
     * This link with a propagation delay.
     *
     * @throws IllegalArgumentException unless it is finite and zero or more
     */
    public Link withDelay(double seconds) {
        return new Link(name, rate, servers, buffer, seconds, serviceFactor, initialQueue, aqm);
    }

    /**
     * This link with random service times of the given shape. The law is scaled so that a packet's mean time stays its
     * size over the rate. Fluid models see only that mean.
     *
     * @throws IllegalArgumentException if the law's mean is zero
     */
    public Link withServiceTime(Distribution law) {
        Distribution factor = law.times(1 / Preconditions.positive(law.mean(), "the mean of a service time"));
        return new Link(
                name,
                rate,
                servers,
                buffer,
                delay,
                law.kind() == Distribution.Kind.CONSTANT ? null : factor,
                initialQueue,
                aqm);
    }

    /**
     * This link with unfinished work at time zero. {@link Network#canStartWith} says where that is possible.
     *
     * @throws IllegalArgumentException unless it is finite and zero or more
     */
    public Link withInitialQueue(double bits) {
        return new Link(name, rate, servers, buffer, delay, serviceFactor, bits, aqm);
    }

    /**
     * This link with active queue management. Each priority class has a state of its own, and the buffer still limits
     * them all.
     */
    public Link withAqm(Aqm management) {
        return new Link(name, rate, servers, buffer, delay, serviceFactor, initialQueue, management);
    }

    /** What the results call it. */
    public String name() {
        return name;
    }

    /** The rate of each server, in bits per second. */
    public Schedule rate() {
        return rate;
    }

    /** How many packets it can send at once. */
    public int servers() {
        return servers;
    }

    /** How much it can hold. */
    public Buffer buffer() {
        return buffer;
    }

    /** The seconds from the departure of a packet's last bit to its arrival at the far end. */
    public double delay() {
        return delay;
    }

    /** The random factor, of mean 1, on each service time. It is empty where those are deterministic. */
    public Optional<Distribution> serviceFactor() {
        return Optional.ofNullable(serviceFactor);
    }

    /** The unfinished work at time zero, in bits. */
    public double initialQueue() {
        return initialQueue;
    }

    /** Its active queue management. It is empty where only a full buffer drops packets. */
    public Optional<Aqm> aqm() {
        return Optional.ofNullable(aqm);
    }

    /** Whether it has a finite buffer or active queue management. */
    public boolean canDrop() {
        return buffer.isLimited() || aqm != null;
    }

    /** The mean rate of all servers together between two times. */
    public double capacity(double from, double to) {
        return servers * rate.mean(from, to);
    }

    @Override
    public String toString() {
        return "link " + Spelling.quote(name);
    }
}
