package org.twinq.traffic.internal;

import org.twinq.config.internal.DistributionType;
import org.twinq.config.internal.Key;
import org.twinq.config.internal.Types;
import org.twinq.core.Dimension;
import org.twinq.core.Distribution;

/** The {@code packet_size} of the built-in models. Sizes are whole bytes, so that a capture can hold them. */
public final class PacketSizes {

    public static final Key<Distribution> RANDOM = Key.of(
                    "packet_size",
                    DistributionType.of(Dimension.SIZE)
                            .require(size -> size.mean() >= Byte.SIZE, "a packet has at least 1B")
                            .map(size -> size.roundedTo(Byte.SIZE)),
                    "Size on the wire")
            .orElse("1500B");

    public static final Key<Double> FIXED = Key.of(
                    "packet_size",
                    Types.positive(Dimension.SIZE)
                            .require(bits -> bits % Byte.SIZE == 0, "a packet has a whole number of bytes"),
                    "Size on the wire")
            .orElse("1500B");

    private PacketSizes() {}
}
