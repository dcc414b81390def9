package org.twinq.traffic.internal.trace.reader;

import org.jspecify.annotations.Nullable;

/**
 * How the packets of a file become those on the wire.
 *
 * @param direction null where the user has not said
 * @param mtu in bytes, likewise
 * @param overhead the bytes to add to each packet, likewise
 */
public record WireOptions(
        @Nullable Direction direction,
        @Nullable Integer mtu,
        @Nullable Integer overhead) {
    public enum Direction {
        IN,
        OUT,
        BOTH
    }

    public int addedBytes() {
        return overhead == null ? 0 : overhead;
    }
}
