package org.twinq.comparison.internal.bench.queue;

/**
 * What a run can be judged on beyond its queues, outflows and loss. Each takes time, so a search asks for only what it
 * needs.
 */
public enum Aspect {
    /** At each measurement point. */
    DELAY,
    /** From end to end, where the network has more than one link's delay. */
    LATENCY
}
