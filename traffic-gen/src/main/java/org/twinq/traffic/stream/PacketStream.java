package org.twinq.traffic.stream;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * All packets of a run in time order, batch by batch. Where the batches end depends on the traffic alone. Close it, or
 * {@link #drain} it, to release any files and threads.
 */
public interface PacketStream extends AutoCloseable {
    /** The next batch, never empty and valid until the next call, or null at the end. */
    @Nullable
    PacketBatch next();

    @Override
    void close();

    /** Hands over every batch, then closes the stream. */
    default void drain(Consumer<PacketBatch> consumer) {
        try (PacketStream stream = this) {
            for (PacketBatch batch = stream.next(); batch != null; batch = stream.next()) {
                consumer.accept(batch);
            }
        }
    }
}
