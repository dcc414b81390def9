package org.twinq.benchmarks;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.twinq.comparison.internal.scenario.Plan;
import org.twinq.traffic.stream.PacketBatch;
import org.twinq.traffic.stream.PacketStream;

/** A scenario's packets one by one, from twinq's generator. */
final class PeerArrivals {
    private final PacketStream stream;
    private @Nullable PacketBatch batch;
    private int position;

    PeerArrivals(Plan scenario) {
        stream = scenario.first().workload().packets(1, scenario.first().horizon());
        batch = stream.next();
    }

    double nextTime() {
        return batch == null ? PeerQueue.NEVER : batch.times()[position];
    }

    /** Moves past the next packet, and returns its size. */
    double take() {
        PacketBatch current = Objects.requireNonNull(batch);
        double bits = current.bits()[position];
        if (++position == current.size()) {
            batch = stream.next();
            position = 0;
        }
        return bits;
    }
}
