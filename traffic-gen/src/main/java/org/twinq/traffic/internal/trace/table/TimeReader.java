package org.twinq.traffic.internal.trace.table;

import org.twinq.traffic.internal.trace.reader.PacketReader;

/** Reads one column's times as nanoseconds, from its top down. */
interface TimeReader {
    /**
     * @return {@link PacketReader#NO_TIME} if the cell is no time
     * @throws IllegalArgumentException if it is one that cannot be set against those above
     */
    long read(String cell);

    /** The end of the range that was last read, or {@link PacketReader#NO_TIME} if that was no range of numbers. */
    default long end() {
        return PacketReader.NO_TIME;
    }
}
