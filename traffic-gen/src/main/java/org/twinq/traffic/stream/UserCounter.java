package org.twinq.traffic.stream;

import java.util.function.DoubleConsumer;
import org.twinq.traffic.PacketSink;
import org.twinq.traffic.RateSink;
import org.twinq.traffic.internal.BinnedTraffic;

/** Bins the traffic of one user after another, and says how far that has got. */
final class UserCounter implements PacketSink, RateSink {
    private static final int ADDITIONS_PER_UPDATE = 1 << 14;

    private final BinnedTraffic inflow;
    private final int users;
    private final DoubleConsumer progress;
    private int user;
    private int additions;

    UserCounter(BinnedTraffic inflow, int users, DoubleConsumer progress) {
        this.inflow = inflow;
        this.users = users;
        this.progress = progress;
    }

    @Override
    public void add(double time, double bits) {
        inflow.addTo(inflow.grid().binOf(time), 1, bits);
        reached(time);
    }

    @Override
    public void add(double from, double to, double packets, double bits) {
        inflow.add(from, to, packets, bits);
        reached(from);
    }

    @Override
    public boolean hasRoom() {
        return true;
    }

    void nextUser() {
        user++;
    }

    BinnedTraffic inflow() {
        return inflow;
    }

    private void reached(double time) {
        if (++additions == ADDITIONS_PER_UPDATE) {
            additions = 0;
            progress.accept((user + Math.max(0, Math.min(1, time / inflow.grid().horizon()))) / users);
        }
    }
}
