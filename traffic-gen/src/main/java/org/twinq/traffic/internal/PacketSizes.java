package org.twinq.traffic.internal;

import org.twinq.config.Parameter;

/** The {@code packet_size} of the models that space packets of one size along a rate. */
public final class PacketSizes {

    public static final Parameter<Double> FIXED = Parameter.size("packet_size", "Size on the wire")
            .require(bits -> bits % Byte.SIZE == 0, "a packet has a whole number of bytes")
            .orElse("1500B");

    private PacketSizes() {}
}
