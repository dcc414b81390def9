package org.twinq.traffic.internal.trace.table;

import java.util.List;
import org.twinq.traffic.internal.trace.reader.PacketReader;

/**
 * The fast way through a table of nothing but times and sizes. It leaves any row that is not plainly a packet to
 * {@link TableReader}.
 */
final class PlainRows {
    private final Lines lines;
    private final char separator;
    private final NumberTimes times;
    private final long mostBytes;
    private final Lines.Plain first = new Lines.Plain();
    private final Lines.Plain second = new Lines.Plain();
    private final Lines.Plain time;
    private final Lines.Plain size;
    private long nanos;

    PlainRows(Lines lines, char separator, NumberTimes times, TableLayout layout) {
        this.lines = lines;
        this.separator = separator;
        this.times = times;
        mostBytes = layout.values().mostPacketBytes();
        time = layout.columns().value() == 1 ? first : second;
        size = layout.columns().value() == 1 ? second : first;
    }

    /** Whether a table of packet sizes in bytes has only their two columns, and all its rows are wanted. */
    static boolean suits(TableLayout layout) {
        Columns columns = layout.columns();
        return layout.table().columns().count() == 2
                && columns.word().isEmpty()
                && columns.time().cells().equals(List.of(1 - columns.value()))
                && layout.filter().wanted().isEmpty();
    }

    boolean next() {
        if (!lines.nextPair(separator, first, second)) {
            return false;
        }
        nanos = size.decimals == 0 && size.digits > 0 && size.digits <= mostBytes
                ? times.read(time.digits, time.decimals)
                : PacketReader.NO_TIME;
        if (nanos == PacketReader.NO_TIME) {
            lines.unread();
        }
        return nanos != PacketReader.NO_TIME;
    }

    long nanos() {
        return nanos;
    }

    long bytes() {
        return size.digits;
    }

    long line() {
        return lines.number();
    }
}
