package org.twinq.comparison.internal.run;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.twinq.comparison.internal.scenario.Plan;
import org.twinq.core.internal.input.Heap;
import org.twinq.core.internal.text.Spelling;
import org.twinq.core.internal.thread.Futures;

/** Runs on this machine's threads. None of them outlives {@link #execute}. */
public record Threads(int count) implements RunExecutor {
    @Override
    public RunExecutor fittedTo(Forecast forecast, Listener listener) {
        int atOnce = forecast.runsAtOnce(count, Heap.ofThisJava());
        forecast.warning(atOnce).ifPresent(listener::note);
        if (atOnce == count || forecast.runs() <= atOnce) {
            return this;
        }
        listener.note("The memory that Java may use holds " + Spelling.count(atOnce, "run")
                + " at a time; a larger -Xmx in JAVA_OPTS lets more threads work.");
        return new Threads(atOnce);
    }

    @Override
    public void execute(Plan scenario, List<Task> tasks, Listener listener) {
        boolean spareCore = 2 * tasks.size() <= count;
        forEach(
                tasks,
                task -> listener.finished(task, task.run(scenario, spareCore, (stage, fraction) -> {
                    if (Thread.currentThread().isInterrupted()) {
                        throw new CancellationException("another run failed");
                    }
                    listener.advanced(task, stage, fraction);
                })));
    }

    /** Does the work for every item, or interrupts the rest and throws as soon as one fails. */
    public <T> void forEach(List<T> items, Consumer<T> work) {
        List<Thread> threads = new CopyOnWriteArrayList<>();
        ExecutorService pool = Executors.newFixedThreadPool(count, worker -> {
            Thread thread = new Thread(worker, "twinq-run");
            threads.add(thread);
            return thread;
        });
        try {
            CompletionService<T> done = new ExecutorCompletionService<>(pool);
            List<Future<T>> submitted = items.stream()
                    .map(item -> done.submit(() -> work.accept(item), item))
                    .toList();
            for (int i = 0; i < submitted.size(); i++) {
                Futures.await(done.take());
            }
        } catch (InterruptedException e) {
            throw Futures.interrupted();
        } finally {
            pool.shutdownNow();
            threads.forEach(Threads::join);
        }
    }

    private static void join(Thread thread) {
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
