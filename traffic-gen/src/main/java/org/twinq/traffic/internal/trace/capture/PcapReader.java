package org.twinq.traffic.internal.trace.capture;

import java.io.IOException;
import java.util.Set;
import org.twinq.traffic.internal.trace.file.TraceFile;
import org.twinq.traffic.internal.trace.reader.PacketReader;
import org.twinq.traffic.internal.trace.reader.Remarks;
import org.twinq.traffic.internal.trace.reader.WireOptions;

/** The classic capture format of libpcap. */
final class PcapReader extends Records {
    static final int NANOSECONDS = 0xa1b23c4d;

    private static final int MICROSECONDS = 0xa1b2c3d4;

    /** Kuznetzov's variant, with eight more bytes in each record's header. */
    private static final int MODIFIED = 0xa1b2cd34;

    private static final Set<Integer> MAGIC = Set.of(MICROSECONDS, NANOSECONDS, MODIFIED);

    private int magic;
    private int linkType;
    private long oddTimes;

    PcapReader(TraceFile file, WireOptions options, Remarks remarks) throws IOException {
        super(file, options, remarks);
    }

    static boolean recognises(int first) {
        return MAGIC.contains(first) || MAGIC.contains(Integer.reverseBytes(first));
    }

    @Override
    boolean readRecord(Frame frame) throws IOException {
        if (magic == 0) {
            readHeader();
            return false;
        }
        int at = in.take(magic == MODIFIED ? 24 : 16);
        long fraction = in.buffer().getInt(at + 4) * (magic == NANOSECONDS ? 1L : 1000L);
        long captured = in.unsigned(at + 8);
        frame.nanos = in.unsigned(at) * PacketReader.NANOS_PER_SECOND + fraction;
        if (fraction < 0 || fraction > PacketReader.NANOS_PER_SECOND) {
            takeOddTime(frame, fraction);
        }
        found(frame, linkType, captured, in.unsigned(at + 12));
        if (!carried().isNetwork() && !LinkType.of(linkType).isNetwork()) {
            throw noNetwork();
        }
        in.skip(captured);
        return true;
    }

    private void readHeader() throws IOException {
        int at = in.take(24);
        in.swapOrderUnless(MAGIC.contains(in.buffer().getInt(at)));
        magic = in.buffer().getInt(at);
        // The upper bits tell of a checksum.
        linkType = in.buffer().getInt(at + 20) & 0xffff;
        remarks.explain(
                "pcap, " + in.byteOrder() + ", times in " + (magic == NANOSECONDS ? "nanoseconds" : "microseconds"));
    }

    /**
     * A writer that forgot to carry a second is off by little. Many such times mean that the header has the wrong unit.
     */
    private void takeOddTime(Frame frame, long fraction) {
        if (++oddTimes > 2 + number() / 4) {
            throw corrupt(
                    "the fractions of many timestamps are not within a second; the file may hold nanoseconds under a header of microseconds");
        }
        remarks.count("timestamps whose fraction is not within a second", place());
        frame.nanos = Math.abs(fraction) < 2 * PacketReader.NANOS_PER_SECOND ? frame.nanos : PacketReader.NO_TIME;
    }
}
