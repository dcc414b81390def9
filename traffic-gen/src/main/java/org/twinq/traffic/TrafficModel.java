package org.twinq.traffic;

import java.util.Optional;
import org.twinq.config.Model;
import org.twinq.config.Parameter;
import org.twinq.config.Settings;
import org.twinq.core.Dimension;
import org.twinq.core.Distribution;

/**
 * A kind of traffic, such as {@code video}. Implementations are found by {@link java.util.ServiceLoader}, so they are
 * public and have a public constructor without arguments.
 */
public interface TrafficModel extends Model {
    /**
     * The {@code packet_size} of the built-in models: any distribution, 1500B unless set. Sizes are rounded to whole
     * bytes, so that a capture can hold them.
     */
    static Parameter<Distribution> packetSize() {
        return Parameter.distribution("packet_size", Dimension.SIZE, "Size on the wire")
                .require(size -> size.mean() >= Byte.SIZE, "a packet has at least 1B")
                .map(size -> size.roundedTo(Byte.SIZE))
                .orElse("1500B");
    }

    /** The behaviour of one user with these settings. */
    Traffic configure(Settings settings);

    /**
     * The parameter whose times {@link Traffic#withIdleTimesScaled} multiplies. Under a scenario's {@code intensity} a
     * sweep over it would change nothing, and is refused.
     */
    default Optional<Parameter<?>> idleTimeParameter() {
        return Optional.empty();
    }
}
