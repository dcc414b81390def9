package org.twinq.traffic.stream;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.jspecify.annotations.Nullable;
import org.twinq.traffic.PacketSink;
import org.twinq.traffic.PacketSource;

/** One user in a merge: a source, the choice of a route for each packet, and any packets handed back. */
final class User implements PacketSource {
    private final PacketSource source;
    private final int[] firstHops;
    private final @Nullable DiscreteSampler routeChoice;
    private double[] heldTimes = {};
    private double[] heldBits = {};
    private int held;
    private double next;

    /** @param routeChoice picks an index into {@code firstHops}; null where there is one route */
    User(PacketSource source, int[] firstHops, @Nullable DiscreteSampler routeChoice) {
        this.source = source;
        this.firstHops = firstHops;
        this.routeChoice = routeChoice;
    }

    @Override
    public double emit(double until, PacketSink sink) {
        for (; held < heldTimes.length; held++) {
            if (heldTimes[held] >= until) {
                return heldTimes[held];
            }
            sink.add(heldTimes[held], heldBits[held]);
        }
        if (next < until) {
            next = source.emit(until, sink);
        }
        return next;
    }

    /** Takes back the last packets emitted, to emit them again. */
    void takeBack(PacketBatch batch, int from, int to) {
        heldTimes = prepend(batch.times(), from, to, heldTimes);
        heldBits = prepend(batch.bits(), from, to, heldBits);
        held = 0;
    }

    void route(PacketBatch batch, int from, int to) {
        int[] hops = batch.hops();
        for (int i = from; i < to; i++) {
            hops[i] = firstHops[routeChoice == null ? 0 : routeChoice.sample()];
        }
    }

    @Override
    public void close() {
        source.close();
    }

    private double[] prepend(double[] values, int from, int to, double[] rest) {
        return DoubleStream.concat(Arrays.stream(values, from, to), Arrays.stream(rest, held, rest.length))
                .toArray();
    }
}
