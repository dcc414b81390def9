package org.twinq.traffic.internal.bursts;

import org.jspecify.annotations.Nullable;
import org.twinq.traffic.PacketSink;
import org.twinq.traffic.PacketSource;

/** One user's packets, burst after burst. */
final class BurstSource implements PacketSource {
    private static final double[] NO_CHUNK = {};

    private final BurstTraffic traffic;
    private final BurstClock clock;
    private double[] chunk = NO_CHUNK;
    private Burst burst;
    private @Nullable BurstPackets packets;

    BurstSource(BurstTraffic traffic, BurstClock clock) {
        this.traffic = traffic;
        this.clock = clock;
        this.burst = clock.next();
    }

    @Override
    public double emit(double until, PacketSink sink) {
        while (true) {
            if (packets == null) {
                if (burst.start() >= until) {
                    return burst.start();
                }
                chunk = chunk.length == 0 ? new double[BurstPackets.CHUNK] : chunk;
                packets = new BurstPackets(traffic, burst, chunk);
            }
            double next = packets.next();
            if (next == Double.POSITIVE_INFINITY) {
                packets = null;
                double cut = burst.cut();
                burst = clock.next();
                // Most users of a large population are idle, and need no chunk until their next viewing.
                chunk = burst.cut() == cut ? chunk : NO_CHUNK;
            } else if (next < until && sink.hasRoom()) {
                packets.emit(until, sink);
            } else {
                return next;
            }
        }
    }

    /** Only a burst that is cut short, by this time or by its viewing, needs its packets drawn to count them. */
    @Override
    public long skipTo(double time) {
        long skipped = 0;
        while (burst.start() < time) {
            if (packets == null && burst.start() >= 0 && burst.end() < Math.min(time, burst.cut()) - Math.ulp(time)) {
                skipped += burst.packets();
                burst = clock.next();
            } else {
                double before = burst.start();
                skipped += PacketSource.super.skipTo(Math.min(time, Math.nextUp(Math.min(burst.end(), burst.cut()))));
                if (burst.start() == before) {
                    return skipped + PacketSource.super.skipTo(time);
                }
            }
        }
        return skipped;
    }

    /** Its packets are in order by construction. */
    @Override
    public boolean isTrusted() {
        return true;
    }
}
