package org.twinq.comparison.internal.bench;

import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.twinq.des.internal.link.PacketSimulation;
import org.twinq.des.internal.meter.HopRecord;
import org.twinq.traffic.stream.PacketBatch;
import org.twinq.traffic.stream.PacketStream;
import org.twinq.traffic.stream.Workload;

/**
 * The circumstances of one run. Only the seed bears on its numbers.
 *
 * @param detailed whether to keep series
 * @param spareCore whether a second thread would have a core to itself
 */
public record RunContext(long seed, boolean detailed, boolean spareCore, Listener listener) {
    /** Hears how far a run has got, and throws if it is to stop. */
    @FunctionalInterface
    public interface Listener {
        Listener SILENT = (stage, fraction) -> {};

        void reached(String stage, double fraction);
    }

    /** Reports the fraction of this context's work that is done. */
    public void progress(double fraction) {
        listener.reached("traffic", fraction);
    }

    /** The context of a stage that takes the run from one fraction to another. */
    public RunContext stage(String name, double from, double to) {
        return new RunContext(
                seed, detailed, spareCore, (within, fraction) -> listener.reached(name, from + (to - from) * fraction));
    }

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

            for (PacketBatch batch = packets.next(); batch != null; batch = packets.next()) {
                consumer.accept(batch);
                progress(batch.times()[batch.size() - 1] / horizon);
            }
        }
    }
}
