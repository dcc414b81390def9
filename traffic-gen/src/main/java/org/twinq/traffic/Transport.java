package org.twinq.traffic;

import org.twinq.core.Buffer;
import org.twinq.core.Distribution;
import org.twinq.core.internal.check.Preconditions;

/**
 * The TCP that carries a flow. Each user has one connection, each offered packet is one segment, and windows count
 * segments. It is immutable: each {@code with} method returns a new one.
 *
 * <pre>{@code
 * Transport reno = Transport.of(CongestionControl.configure("reno", Map.of()), Distribution.constant(0.06));
 * Flow flow = Flow.of(new Bulk(Distribution.constant(12_000), 1), 5).withTransport(reno);
 * }</pre>
 */
public final class Transport {
    /**
     * A congestion control with its settings. {@code CongestionControl} in the packet engine makes one. Do not
     * implement this interface.
     */
    public interface Control {
        /** What a scenario calls it, such as "reno". */
        String name();
    }

    private final Control control;
    private final Distribution rtt;
    private final boolean ecn;
    private final double minTimeout;
    private final int initialWindow;
    private final Buffer receiveWindow;
    private final double jitter;

    private Transport(
            Control control,
            Distribution rtt,
            boolean ecn,
            double minTimeout,
            int initialWindow,
            Buffer receiveWindow,
            double jitter) {
        Preconditions.positive(rtt.mean(), "a round-trip time");
        Preconditions.require(initialWindow > 0, "an initial window has one segment at least");
        this.control = control;
        this.rtt = rtt;
        this.ecn = ecn;
        this.minTimeout = Preconditions.positive(minTimeout, "a timeout");
        this.initialWindow = initialWindow;
        this.receiveWindow = receiveWindow;
        this.jitter = Preconditions.notNegative(jitter, "a jitter");
    }

    /**
     * TCP without ECN, with an initial window of ten segments, a timeout of one second at least, and no limit from the
     * receiver.
     *
     * @param rtt the whole propagation delay there and back, the links' own included; each user draws one
     * @throws IllegalArgumentException unless its mean is above zero
     */
    public static Transport of(Control control, Distribution rtt) {
        return new Transport(control, rtt, false, 1, 10, Buffer.UNLIMITED, 0);
    }

    /** This transport with or without explicit congestion notification. */
    public Transport withEcn(boolean used) {
        return new Transport(control, rtt, used, minTimeout, initialWindow, receiveWindow, jitter);
    }

    /**
     * This transport with another lower bound on the retransmission timeout.
     *
     * @throws IllegalArgumentException unless it is finite and above zero
     */
    public Transport withMinTimeout(double seconds) {
        return new Transport(control, rtt, ecn, seconds, initialWindow, receiveWindow, jitter);
    }

    /**
     * This transport with another window to start from, and to start from again after a pause.
     *
     * @throws IllegalArgumentException if it has no segment
     */
    public Transport withInitialWindow(int segments) {
        return new Transport(control, rtt, ecn, minTimeout, segments, receiveWindow, jitter);
    }

    /** This transport with a limit on what is sent and not yet acknowledged in order. One segment is always allowed. */
    public Transport withReceiveWindow(Buffer limit) {
        return new Transport(control, rtt, ecn, minTimeout, initialWindow, limit, jitter);
    }

    /**
     * This transport with each acknowledgement held back for a random time up to so many seconds. They keep their
     * order. About one packet's service time removes the phase effects of a drop-tail queue.
     *
     * @throws IllegalArgumentException unless it is finite and zero or more
     */
    public Transport withJitter(double seconds) {
        return new Transport(control, rtt, ecn, minTimeout, initialWindow, receiveWindow, seconds);
    }

    /** The longest random delay of an acknowledgement, in seconds. */
    public double jitter() {
        return jitter;
    }

    /** What sets its congestion window. */
    public Control control() {
        return control;
    }

    /** The users' round-trip propagation delays, in seconds. */
    public Distribution rtt() {
        return rtt;
    }

    /** Whether active queue management may mark its packets in place of dropping them. */
    public boolean usesEcn() {
        return ecn;
    }

    /** The shortest retransmission timeout, in seconds. */
    public double minTimeout() {
        return minTimeout;
    }

    /** The first congestion window, in segments. */
    public int initialWindow() {
        return initialWindow;
    }

    /** The receiver's limit. */
    public Buffer receiveWindow() {
        return receiveWindow;
    }
}
