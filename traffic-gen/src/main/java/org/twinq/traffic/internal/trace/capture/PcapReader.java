package org.twinq.traffic.internal.trace.capture;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Set;
import org.twinq.traffic.internal.trace.reader.Remarks;

/** The classic capture format of libpcap. */
public final class PcapReader extends CaptureReader {
    static final int NANOSECONDS = 0xa1b23c4d;
    private static final int MICROSECONDS = 0xa1b2c3d4;
    /** Kuznetzov's variant, with eight more bytes in each record's header. */
    private static final int MODIFIED = 0xa1b2cd34;

    private static final Set<Integer> MAGIC = Set.of(MICROSECONDS, NANOSECONDS, MODIFIED);

    private int magic;

    public PcapReader(Path file, Remarks remarks) throws IOException {
        super(file, remarks);
    }

    public static boolean recognises(byte[] head) {
        int first = head.length < 4 ? 0 : ByteBuffer.wrap(head).getInt();
        return MAGIC.contains(first) || MAGIC.contains(Integer.reverseBytes(first));
    }

    @Override
    boolean readRecord() throws IOException {
        if (magic == 0) {
            ByteBuffer header = read(24);
            swapOrderUnless(MAGIC.contains(header.getInt(0)));
            magic = header.getInt(0);
            remarks()
                    .explain("pcap, " + byteOrder() + ", times in "
                            + (magic == NANOSECONDS ? "nanoseconds" : "microseconds"));
            return false;
        }
        ByteBuffer header = read(magic == MODIFIED ? 24 : 16);
        long fraction = unsigned(header, 4) * (magic == NANOSECONDS ? 1 : 1000);
        if (fraction > NANOS_PER_SECOND) {
            throw corrupt("the fraction of its timestamp is over a second");
        }
        found(unsigned(header, 0) * NANOS_PER_SECOND + fraction, unsigned(header, 8), unsigned(header, 12));
        skip(unsigned(header, 8));
        return true;
    }
}
