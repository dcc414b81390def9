package org.twinq.traffic.internal.trace.capture;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import org.twinq.config.BadInputException;
import org.twinq.core.internal.input.InputFiles;
import org.twinq.core.internal.text.Spelling;
import org.twinq.traffic.internal.trace.reader.PacketReader;
import org.twinq.traffic.internal.trace.reader.Remarks;

/** What the two capture formats share: fixed-size fields in either byte order, and a file that may be cut short. */
abstract class CaptureReader implements PacketReader {

    private final Path file;
    private final InputStream in;
    private final Remarks remarks;
    private final ByteBuffer fields = ByteBuffer.allocate(32);
    private long packets;
    private long nanos;
    private long bytes;

    CaptureReader(Path file, Remarks remarks) throws IOException {
        this.file = file;
        this.in = InputFiles.bytes(file);
        this.remarks = remarks;
    }

    /** Reads a header or record whole, and tells whether it was a packet, given to {@link #found}. */
    abstract boolean readRecord() throws IOException;

    @Override
    public final boolean next() throws IOException {
        try {
            while (hasMore()) {
                if (readRecord()) {
                    packets++;
                    if (bytes > 0) {
                        return true;
                    }
                    remarks.skip("packets of length zero", place());
                }
            }
        } catch (EOFException e) {
            remarks.warn("the file is cut off after " + Spelling.count(packets, "whole packet")
                    + ", and only those are used");
        }
        return false;
    }

    private boolean hasMore() throws IOException {
        in.mark(1);
        int next = in.read();
        in.reset();
        return next >= 0;
    }

    final void found(long time, long captured, long onWire) {
        if (captured > onWire || onWire > MAX_PACKET_BYTES) {
            throw corrupt(
                    captured + " bytes captured of " + onWire + " on the wire, where the limit is " + MAX_PACKET_BYTES);
        }
        nanos = time;
        bytes = onWire;
    }

    final ByteBuffer read(int length) throws IOException {
        if (in.readNBytes(fields.array(), 0, length) < length) {
            throw new EOFException();
        }
        return fields;
    }

    final void skip(long length) throws IOException {
        in.skipNBytes(length);
    }

    /** Sets the byte order by whether a magic number reads as {@code expected} in the present one. */
    final void swapOrderUnless(boolean expected) {
        if (!expected) {
            fields.order(fields.order() == ByteOrder.BIG_ENDIAN ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        }
    }

    final String byteOrder() {
        return fields.order() == ByteOrder.BIG_ENDIAN ? "big-endian" : "little-endian";
    }

    final Remarks remarks() {
        return remarks;
    }

    final BadInputException corrupt(String reason) {
        return new BadInputException(file + ": corrupt at packet " + (packets + 1) + ": " + reason);
    }

    static long unsigned(ByteBuffer buffer, int offset) {
        return Integer.toUnsignedLong(buffer.getInt(offset));
    }

    @Override
    public final long nanos() {
        return nanos;
    }

    @Override
    public final long bytes() {
        return bytes;
    }

    @Override
    public final String place() {
        return "packet " + packets;
    }

    @Override
    public final void close() throws IOException {
        in.close();
    }
}
