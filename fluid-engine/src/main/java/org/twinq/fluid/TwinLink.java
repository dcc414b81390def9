package org.twinq.fluid;

/**
 * A link of a {@link DigitalTwin}.
 *
 * @param serviceRate of each server, in bits per second
 * @param alpha per bit. It must be given, since the published one needs the mean inflow; see
 *     {@link LogisticQueue#published}.
 * @param bufferBits infinite for no limit
 * @param delay propagation, in seconds
 */
public record TwinLink(String name, double serviceRate, double alpha, int servers, double bufferBits, double delay) {
    /** @throws IllegalArgumentException unless the delay is zero or more and the other numbers above zero */
    public TwinLink {
        if (!(serviceRate > 0
                && alpha > 0
                && servers > 0
                && bufferBits > 0
                && delay >= 0
                && Double.isFinite(serviceRate + alpha + delay))) {
            throw new IllegalArgumentException("link " + name
                    + " needs a rate, alpha, servers and buffer above zero, and a delay of zero or more");
        }
    }

    /** One server, an unlimited buffer and no delay. */
    public static TwinLink of(String name, double serviceRate, double alpha) {
        return new TwinLink(name, serviceRate, alpha, 1, Double.POSITIVE_INFINITY, 0);
    }

    /** This link with so many servers, each of the same rate. */
    public TwinLink withServers(int count) {
        return new TwinLink(name, serviceRate, alpha, count, bufferBits, delay);
    }

    /** This link with a buffer of so many bits. */
    public TwinLink withBuffer(double bits) {
        return new TwinLink(name, serviceRate, alpha, servers, bits, delay);
    }

    /** This link with a propagation delay. */
    public TwinLink withDelay(double seconds) {
        return new TwinLink(name, serviceRate, alpha, servers, bufferBits, seconds);
    }
}
