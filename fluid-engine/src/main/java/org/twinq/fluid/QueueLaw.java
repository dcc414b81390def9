package org.twinq.fluid;

import java.util.Map;

/**
 * One step of an unlimited first-in-first-out queue. A law is immutable, since twinq calls it several times in a bin
 * and for several queues. One that remembers earlier bins returns its successor from {@link #afterBin}.
 */
@FunctionalInterface
public interface QueueLaw {
    /** W. S. Vickrey's point queue: the backlog changes by the inflow less the service rate, and stops at zero. */
    static QueueLaw point() {
        return (backlog, inflow, serviceRate, dt) -> Math.max(0, backlog + (inflow - serviceRate) * dt);
    }

    /**
     * The backlog after {@code dt} seconds of constant inflow and service rate: from 0 up to {@code backlog + inflow *
     * dt}.
     */
    double next(double backlog, double inflow, double serviceRate, double dt);

    /**
     * The law for the next bin. It is asked once at the end of each bin, and the default is this law again. Under
     * priorities the classes down to each rank are a plain queue of their own, with their own succession of laws.
     *
     * @param backlog at the end of the bin
     * @param inflow the mean of what was offered in it
     * @param serviceRate its mean, of all servers together
     */
    default QueueLaw afterBin(double backlog, double inflow, double serviceRate, double dt) {
        return this;
    }

    /**
     * Whether {@link #next} needs a whole bin at once, at its mean service rate. Otherwise it is called for each rate
     * in a bin that has up to eight. Changes of rate that it does not see add to its backlog and loss what they add to
     * a point queue's. The first law of a queue decides.
     */
    default boolean spansWholeBin() {
        return false;
    }

    /**
     * Values that the law worked out for itself. Those of a link's law at the end of the run appear in the results
     * under these names.
     */
    default Map<String, Double> derived() {
        return Map.of();
    }
}
