package org.twinq.traffic.internal.trace.capture;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.twinq.core.internal.text.Spelling;
import org.twinq.traffic.internal.trace.reader.Remarks;

/** The pcapng format: sections, each with its own byte order and interfaces. All interfaces feed the one queue. */
public final class PcapngReader extends CaptureReader {
    private static final int SECTION = 0x0a0d0d0a;
    private static final int INTERFACE = 1;
    private static final int OBSOLETE_PACKET = 2;
    private static final int SIMPLE_PACKET = 3;
    private static final int ENHANCED_PACKET = 6;
    private static final int BYTE_ORDER_MAGIC = 0x1a2b3c4d;
    private static final int RESOLUTION_OPTION = 9;
    private static final int OFFSET_OPTION = 14;
    /** The type and the two copies of the length. */
    private static final int FRAME = 12;

    private static final int MAX_BLOCK = 1 << 27;
    private static final int MAX_INTERFACES = 1 << 16;

    /** How an interface counts time. */
    private record Clock(BigInteger ticksPerSecond, long offsetSeconds) {
        private static final BigInteger NANOS = BigInteger.valueOf(NANOS_PER_SECOND);

        long nanos(long high, long low) {
            BigInteger ticks = BigInteger.valueOf(high).shiftLeft(32).add(BigInteger.valueOf(low));
            BigInteger rounded =
                    ticks.multiply(NANOS).add(ticksPerSecond.shiftRight(1)).divide(ticksPerSecond);
            return rounded.add(BigInteger.valueOf(offsetSeconds).multiply(NANOS))
                    .longValueExact();
        }
    }

    private final List<Clock> clocks = new ArrayList<>();
    private long sections;
    private long interfaces;
    /** What is left of the current block's body. */
    private long left;

    public PcapngReader(Path file, Remarks remarks) throws IOException {
        super(file, remarks);
    }

    public static boolean recognises(byte[] head) {
        return head.length == 4 && ByteBuffer.wrap(head).getInt() == SECTION;
    }

    @Override
    boolean readRecord() throws IOException {
        ByteBuffer header = read(8);
        int type = header.getInt(0);
        int length = header.getInt(4);
        if (type == SECTION && beginSection()) {
            length = Integer.reverseBytes(length);
        }
        left = length - (long) FRAME - (type == SECTION ? 4 : 0);
        if (left < 0 || length > MAX_BLOCK || length % 4 != 0) {
            throw corrupt("a block's length is " + Integer.toUnsignedLong(length));
        }
        switch (type) {
            case INTERFACE -> readInterface();
            case ENHANCED_PACKET, OBSOLETE_PACKET -> readPacket(type);
            case SIMPLE_PACKET -> found(NO_TIME, 0, unsigned(body(4), 0));
            default -> {}
        }
        skip(left);
        if (read(4).getInt(0) != length) {
            throw corrupt("the two lengths of a block differ");
        }
        return type == ENHANCED_PACKET || type == OBSOLETE_PACKET || type == SIMPLE_PACKET;
    }

    /** Returns whether the byte order changed. */
    private boolean beginSection() throws IOException {
        int magic = read(4).getInt(0);
        if (magic != BYTE_ORDER_MAGIC && Integer.reverseBytes(magic) != BYTE_ORDER_MAGIC) {
            throw corrupt("a section has no byte-order mark");
        }
        swapOrderUnless(magic == BYTE_ORDER_MAGIC);
        clocks.clear();
        if (++sections <= 2) {
            remarks().explain(sections == 1 ? "pcapng, " + byteOrder() : "several sections, read as one");
        }
        return magic != BYTE_ORDER_MAGIC;
    }

    private void readInterface() throws IOException {
        body(8);
        BigInteger ticks = BigInteger.TEN.pow(6);
        long offset = 0;
        while (left >= 4) {
            ByteBuffer option = body(4);
            int code = Short.toUnsignedInt(option.getShort(0));
            int padded = (Short.toUnsignedInt(option.getShort(2)) + 3) & ~3;
            if (code == 0) {
                break;
            }
            if (code == RESOLUTION_OPTION && padded == 4) {
                byte resolution = body(4).get(0);
                ticks = (resolution < 0 ? BigInteger.TWO : BigInteger.TEN).pow(resolution & 0x7f);
            } else if (code == OFFSET_OPTION && padded == 8) {
                offset = body(8).getLong(0);
            } else {
                skip(take(padded));
            }
        }
        if (clocks.size() == MAX_INTERFACES) {
            throw corrupt("over the limit of " + Spelling.count(MAX_INTERFACES, "interface"));
        }
        clocks.add(new Clock(ticks, offset));
        if (++interfaces == 2) {
            remarks().explain("several interfaces, read as one");
        }
    }

    private void readPacket(int type) throws IOException {
        ByteBuffer header = body(20);
        long id = type == ENHANCED_PACKET ? unsigned(header, 0) : Short.toUnsignedInt(header.getShort(0));
        if (id >= clocks.size()) {
            throw corrupt("interface " + id + " is not described");
        }
        if (unsigned(header, 12) > left) {
            throw corrupt("the captured bytes overrun their block");
        }
        try {
            found(
                    clocks.get((int) id).nanos(unsigned(header, 4), unsigned(header, 8)),
                    unsigned(header, 12),
                    unsigned(header, 16));
        } catch (ArithmeticException e) {
            throw corrupt("its timestamp is centuries away");
        }
    }

    private ByteBuffer body(int length) throws IOException {
        return read(take(length));
    }

    private int take(int length) {
        if (length > left) {
            throw corrupt("a block is too short for its content");
        }
        left -= length;
        return length;
    }
}
