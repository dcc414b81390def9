package org.twinq.traffic.internal.trace.reader;

import java.io.Closeable;
import java.io.IOException;

/** The packets of a file in the order stored. Times stay whole nanoseconds until the first is subtracted. */
public interface PacketReader extends Closeable {
    long NANOS_PER_SECOND = 1_000_000_000;

    long NO_TIME = Long.MIN_VALUE;
    /** Above any frame that segmentation offload hands to a capture. */
    long MAX_PACKET_BYTES = 1 << 24;

    @FunctionalInterface
    interface Opener {
        PacketReader open(Remarks remarks) throws IOException;
    }

    /** Moves to the next packet, if there is one. */
    boolean next() throws IOException;

    /** Nanoseconds from any fixed origin, or {@link #NO_TIME}. */
    long nanos();

    /** The length on the wire. */
    long bytes();

    /** Where the packet is, such as "line 12". */
    String place();
}
