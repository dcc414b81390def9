package org.twinq.traffic.internal.stream;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A merge that runs ahead on a thread of its own. The batches are those of the merge alone. */
final class Prefetch implements PacketStream {
    private static final int BATCHES = 8;

    private final Merge merge;
    private final BlockingQueue<PacketBatch> empty = new ArrayBlockingQueue<>(BATCHES);
    private final BlockingQueue<PacketBatch> full = new ArrayBlockingQueue<>(BATCHES + 1);
    private final Thread producer = new Thread(this::produce, "twinq-traffic");
    private volatile @Nullable Throwable failure;
    private @Nullable PacketBatch lent;

    Prefetch(Merge merge) {
        this.merge = merge;
        Stream.generate(PacketBatch::new).limit(BATCHES).forEach(empty::add);
        producer.setDaemon(true);
        producer.start();
    }

    private void produce() {
        try {
            for (PacketBatch batch = empty.take(); merge.fill(batch); batch = empty.take()) {
                full.add(batch);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (RuntimeException | Error e) {
            failure = e;
        } finally {
            full.add(new PacketBatch());
        }
    }

    @Override
    public @Nullable PacketBatch next() {
        if (lent != null) {
            empty.add(lent);
        }
        try {
            lent = full.take();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the run was interrupted");
        }
        if (lent.size() > 0) {
            return lent;
        }
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        return null;
    }

    @Override
    public void close() {
        producer.interrupt();
        boolean interrupted = false;
        while (producer.isAlive()) {
            try {
                producer.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        merge.close();
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
