package org.twinq.comparison.internal.bench;

import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.twinq.des.internal.HopRecord;
import org.twinq.des.internal.PacketSimulation;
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

    /** Passes the run's packets once through a simulation and any bystanders, and returns its records. */
    public List<HopRecord> simulate(
            Workload workload,
            double horizon,
            PacketSimulation simulation,
            Collection<? extends Consumer<PacketBatch>> bystanders) {
        feed(
                workload,
                horizon,
                bystanders.stream()
                        .<Consumer<PacketBatch>>map(bystander -> bystander)
                        .reduce(simulation, Consumer::andThen),
                spareCore && simulation.gainsFromOverlap());
        return simulation.finish();
    }

    /** Passes the run's packets once through {@code consumer}. */
    public void feed(Workload workload, double horizon, Consumer<PacketBatch> consumer) {
        feed(workload, horizon, consumer, spareCore);
    }

    private void feed(Workload workload, double horizon, Consumer<PacketBatch> consumer, boolean overlapped) {
        try (PacketStream packets =
                overlapped ? workload.prefetchedPackets(seed, horizon) : workload.packets(seed, horizon)) {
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
