package org.twinq.traffic.internal.trace;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.twinq.config.BadInputException;
import org.twinq.core.internal.input.InputFiles;
import org.twinq.core.internal.text.Spelling;
import org.twinq.traffic.PacketSink;
import org.twinq.traffic.PacketSource;
import org.twinq.traffic.internal.trace.reader.PacketReader;
import org.twinq.traffic.internal.trace.reader.Remarks;

/** A file's packets in time order, each held back only as far as the file ever steps back. */
final class SortedPackets implements PacketSource {
    private static final int MAX_HELD = 2_000_000;

    private record Packet(long nanos, long number, long bytes) {}

    private final Path file;
    private final PacketReader reader;
    private final long origin;
    private final long stepBack;
    private final PriorityQueue<Packet> held =
            new PriorityQueue<>(Comparator.comparingLong(Packet::nanos).thenComparingLong(Packet::number));
    private long previous;
    private long latest;
    private long count;
    private boolean more = true;

    /**
     * @param firstStamp the time of any packets ahead of the first that has one
     * @param origin the file's time at the start of the run
     */
    SortedPackets(Path file, PacketReader.Opener opener, long firstStamp, long origin, long stepBack) {
        this.file = file;
        this.origin = origin;
        this.stepBack = stepBack;
        previous = firstStamp;
        latest = firstStamp;
        try {
            reader = opener.open(new Remarks());
        } catch (IOException e) {
            throw InputFiles.unreadable(file, e);
        }
    }

    @Override
    public double emit(double until, PacketSink sink) {
        for (Packet first = peek(); first != null; first = peek()) {
            double time = (first.nanos() - origin) / 1e9;
            if (time >= until || !sink.hasRoom()) {
                return time;
            }
            sink.add(time, 8.0 * held.remove().bytes());
        }
        return Double.POSITIVE_INFINITY;
    }

    private @Nullable Packet peek() {
        try {
            while (more && (held.isEmpty() || latest - held.element().nanos() < stepBack)) {
                more = reader.next();
                if (more) {
                    hold();
                }
            }
        } catch (IOException e) {
            throw InputFiles.unreadable(file, e);
        }
        return held.peek();
    }

    private void hold() {
        if (held.size() == MAX_HELD) {
            throw new BadInputException(file + ": sorting " + reader.place() + " means holding over the limit of "
                    + Spelling.count(MAX_HELD, "packet") + "; sort the file first");
        }
        previous = reader.nanos() == PacketReader.NO_TIME ? previous : reader.nanos();
        latest = Math.max(latest, previous);
        held.add(new Packet(previous, count++, reader.bytes()));
    }

    @Override
    public void close() {
        try {
            reader.close();
        } catch (IOException e) {
            throw InputFiles.unreadable(file, e);
        }
    }
}
