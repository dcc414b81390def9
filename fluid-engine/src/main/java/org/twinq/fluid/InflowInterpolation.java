package org.twinq.fluid;

/** How a model reads a series of rates, and so what its own outflow series means. */
public enum InflowInterpolation {
    /** Each rate is a sample at its bin's end, and straight lines join them. */
    LINEAR,
    /** Each rate is the mean of its bin, and holds throughout. */
    HOLD
}
