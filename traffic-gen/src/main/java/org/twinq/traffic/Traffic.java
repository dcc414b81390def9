package org.twinq.traffic;

import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.rng.UniformRandomProvider;
import org.twinq.config.BadInputException;
import org.twinq.core.Network;
import org.twinq.core.Seeds;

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

    /**
     * The same traffic with every idle time multiplied by {@code factor}. A scenario's {@code intensity} reaches its
     * load by a search over this factor, from 1e-12 to 1e12. The result must declare its {@link #meanRate()}, which
     * falls as the factor grows.
     *
     * @return empty if {@code intensity} is to leave this traffic as it is
     */
    default Optional<Traffic> withIdleTimesScaled(double factor) {
        return Optional.empty();
    }

    /**
     * Roughly what drawing one user takes. It serves to warn of long runs and to refuse those that cannot fit the
     * memory, and bears on no result. The default is the mean rate in packets of 1,500 bytes.
     */
    default Demand estimateDemand(double horizon) {
        return Demand.ofPackets(meanRate().orElse(0) * horizon, Network.USUAL_PACKET_BITS);
    }

    /**
     * Refuses, before any run, a horizon for which {@link #packets} would fail. The default opens one user's source.
     *
     * @throws BadInputException if it cannot be drawn
     */
    default void requireDrawable(double horizon) {
        packets(Seeds.generator(0), horizon).close();
    }

    /** One user as a Markov chain, if it is one. The theory of buffer tails then applies to it. */
    default Optional<MarkovSource> asMarkovChain() {
        return Optional.empty();
    }
}
