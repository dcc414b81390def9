package org.twinq.comparison.internal.bench.assembly;

import org.twinq.traffic.PacketSink;

/** The largest of the packets that it is given. */
final class LargestPacket implements PacketSink {
    private double bits;
    private double time;

    @Override
    public void add(double at, double size) {
        if (size > bits) {
            bits = size;
            time = at;
        }
    }

    @Override
    public boolean hasRoom() {
        return true;
    }

    double bits() {
        return bits;
    }

    double time() {
        return time;
    }
}
