package org.twinq.fluid;

/**
 * One step of an unlimited first-in-first-out queue. A law holds no state: twinq calls it for several queues in turn.
 */
@FunctionalInterface
public interface QueueLaw {
    /**
     * The backlog after {@code dt} seconds of constant inflow and service rate: from 0 up to {@code backlog + inflow *
     * dt}.
     */
    double next(double backlog, double inflow, double serviceRate, double dt);
}
