package org.twinq.des.internal.dsol;

import java.util.function.Consumer;
import org.twinq.traffic.stream.PacketBatch;

/** Turns batches into arrival events, one pending at a time, so that the event list stays short. */
public final class Arrivals implements Consumer<PacketBatch> {
    /** What happens when a packet arrives. */
    @FunctionalInterface
    public interface Listener {
        void arrive(double time, double bits, int hop);
    }

    private final EventLoop loop;
    private final Listener listener;
    private final EventLoop.Event event;
    private double[] times = {};
    private double[] bits = {};
    private int[] hops = {};
    private int size;
    private int position;

    public Arrivals(EventLoop loop, long rank, Listener listener) {
        this.loop = loop;
        this.listener = listener;
        this.event = loop.event(rank, this::arrive);
    }

    /** Runs the loop up to the arrival of the batch's last packet. */
    @Override
    public void accept(PacketBatch batch) {
        times = batch.times();
        bits = batch.bits();
        hops = batch.hops();
        size = batch.size();
        position = 0;
        event.schedule(times[0]);
        loop.run();
    }

    private void arrive() {
        listener.arrive(times[position], bits[position], hops[position]);
        if (++position < size) {
            event.schedule(times[position]);
        } else {
            loop.pause();
        }
    }
}
