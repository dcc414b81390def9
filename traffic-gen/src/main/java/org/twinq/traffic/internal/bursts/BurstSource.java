package org.twinq.traffic.internal.bursts;

import org.jspecify.annotations.Nullable;
import org.twinq.traffic.PacketSink;
import org.twinq.traffic.internal.stream.BulkSource;

/** One user's packets, burst after burst. */
final class BurstSource implements BulkSource {
    private final BurstTraffic traffic;
    private final BurstClock clock;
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
                packets = new BurstPackets(traffic, burst);
            }
            double next = packets.next();
            if (next == Double.POSITIVE_INFINITY) {
                packets = null;
                burst = clock.next();
            } else if (next < until && sink.hasRoom()) {
                packets.emit(until, sink);
            } else {
                return next;
            }
        }
    }
}
