package org.twinq.des.internal.tcp;

import java.util.HashMap;
import java.util.Map;

/** Puts a connection's segments back in order. */
final class Receiver {
    /** The application at the far end. */
    @FunctionalInterface
    interface Reader {
        void read(Segment segment, double time);
    }

    private final Reader reader;
    private final Map<Long, Segment> early = new HashMap<>();
    private long expected;

    Receiver(Reader reader) {
        this.reader = reader;
    }

    /** Returns the cumulative acknowledgement: the number of the first segment that is still missing. */
    long receive(Segment segment, double time) {
        if (segment.number > expected) {
            early.put(segment.number, segment);
        } else if (segment.number == expected) {
            for (Segment next = segment; next != null; next = early.isEmpty() ? null : early.remove(expected)) {
                reader.read(next, time);
                expected++;
            }
        }
        return expected;
    }
}
