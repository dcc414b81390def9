package org.twinq.comparison.internal.bench;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.twinq.traffic.internal.stream.PacketBatch;
import org.twinq.traffic.internal.stream.PacketStream;
import org.twinq.traffic.internal.stream.Workload;

/**
 * The circumstances of one run. Only the seed bears on its numbers.
 *
 * @param detailed whether to keep series
 * @param spareCore whether a second thread would have a core to itself
 * @param progress takes the fraction done, and throws if the run is to stop
 */
public record RunContext(long seed, boolean detailed, boolean spareCore, DoubleConsumer progress) {
    private static final int BATCHES_PER_UPDATE = 64;

    /** Passes the run's packets once through {@code consumer}. */
    public void feed(Workload workload, double horizon, Consumer<PacketBatch> consumer) {
        try (PacketStream packets =
                spareCore ? workload.prefetchedPackets(seed, horizon) : workload.packets(seed, horizon)) {
            long batches = 0;
            for (PacketBatch batch = packets.next(); batch != null; batch = packets.next()) {
                consumer.accept(batch);
                if (batches++ % BATCHES_PER_UPDATE == 0) {
                    progress.accept(batch.times()[0] / horizon);
                }
            }
        }
    }
}
