package org.twinq.benchmarks;

import org.apache.commons.math3.util.MathArrays;
import org.twinq.core.Link;

/**
 * A link as a careful user of an event library would write it: one pending departure, and a ring of primitives before
 * it. It measures only the mean delay, which is less than twinq's engines do.
 */
final class PeerQueue {
    static final double NEVER = Double.POSITIVE_INFINITY;

    private final double rate;
    private final double limit;
    private double[] arrivals = new double[1 << 16];
    private double[] sizes = new double[arrivals.length];
    private int head;
    private int held;
    private double emptyAt;
    private long served;
    private double delays;

    PeerQueue(Link link) {
        rate = link.capacity(0, 1);
        limit = link.buffer().bits();
    }

    /** Takes a packet if it fits, and returns when it departs if the server was idle. */
    double arrive(double now, double bits) {
        if (limit < NEVER) {
            double start = held == 0 ? now : emptyAt;
            if ((start - now) * rate + bits > limit) {
                return NEVER;
            }
            emptyAt = start + bits / rate;
        }
        if (held == arrivals.length) {
            grow();
        }
        int tail = (head + held++) & (arrivals.length - 1);
        arrivals[tail] = now;
        sizes[tail] = bits;
        return held == 1 ? now + bits / rate : NEVER;
    }

    /** The size of the packet that is being sent. */
    double sending() {
        return sizes[head];
    }

    /** Lets a packet go, and returns when the next one departs. */
    double depart(double now) {
        delays += now - arrivals[head];
        served++;
        head = (head + 1) & (arrivals.length - 1);
        return --held > 0 ? now + sizes[head] / rate : NEVER;
    }

    double meanDelay() {
        return delays / served;
    }

    /** Two copies of a full ring end to end hold it in order from its head on. */
    private void grow() {
        arrivals = MathArrays.concatenate(arrivals, arrivals);
        sizes = MathArrays.concatenate(sizes, sizes);
    }
}
