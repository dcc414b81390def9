package org.twinq.core;

import java.util.Optional;

/**
 * A link's active queue management, with its settings. {@code QueueDiscipline} in the packet engine makes one. Do not
 * implement this interface.
 */
public interface Aqm {
    /** What a scenario calls it, such as "red". */
    String name();

    /** The published algorithm that it follows, if fluid models can know it. */
    Optional<Law> law();

    /** The parameters of a published algorithm. */
    sealed interface Law {}

    /**
     * Floyd and Jacobson's random early detection, in its gentle form.
     *
     * @param min the average queue from which packets are dropped
     * @param max that at which the probability reaches {@code maxProbability}; at twice this it is 1
     * @param weight of each arrival's queue in the average
     */
    record Red(Buffer min, Buffer max, double maxProbability, double weight) implements Law {}

    /**
     * RFC 8033, with its times in seconds and its gains per second.
     *
     * @param update the time between two updates of the probability
     */
    record Pie(double target, double update, double maxBurst, double alpha, double beta) implements Law {}
}
