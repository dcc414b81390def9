package org.twinq.traffic.internal.trace.reader;

import java.io.IOException;

/**
 * Splits the frames that a host handed to its network card whole, as the card did on the wire. The parts keep the
 * frame's time.
 */
public final class SplitFrames implements PacketReader {
    private final PacketReader frames;
    private final int mtu;
    private long payloadLeft;
    private long bytes;

    public SplitFrames(PacketReader frames, int mtu) {
        this.frames = frames;
        this.mtu = mtu;
    }

    @Override
    public boolean next() throws IOException {
        if (payloadLeft == 0) {
            if (!frames.next()) {
                return false;
            }
            bytes = frames.bytes();
            if (bytes - frames.linkHeader() <= mtu) {
                return true;
            }
            payloadLeft = bytes - frames.headers();
        }
        long payload = Math.min(payloadLeft, mtu + frames.linkHeader() - frames.headers());
        payloadLeft -= payload;
        bytes = frames.headers() + payload;
        return true;
    }

    @Override
    public long nanos() {
        return frames.nanos();
    }

    @Override
    public long bytes() {
        return bytes;
    }

    @Override
    public String place() {
        return frames.place();
    }

    @Override
    public void close() throws IOException {
        frames.close();
    }
}
