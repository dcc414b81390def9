package org.twinq.traffic;

import java.util.OptionalDouble;
import org.apache.commons.rng.UniformRandomProvider;

/** The behaviour of one user. All users and runs share the instance, from several threads, so it holds no state. */
public interface Traffic {
    /**
     * One user's packets from time zero on.
     *
     * @param random that user's own stream, and the only source of randomness
     * @param horizon the end of the run; no packet is asked for from there on
     */
    PacketSource packets(UniformRandomProvider random, double horizon);

    /** One user's long-run mean in bits per second, where it is known. */
    default OptionalDouble meanRate() {
        return OptionalDouble.empty();
    }

    /**
     * An optional shortcut for runs without packets: adds, as spans of even rate, what {@link #packets} would send
     * given a generator in the same state.
     *
     * @return false, having added nothing, if there is no shortcut; twinq then counts the packets
     */
    default boolean rates(UniformRandomProvider random, double horizon, RateSink sink) {
        return false;
    }
}
