package org.twinq.traffic.internal;

import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.twinq.config.Settings;
import org.twinq.core.Link;
import org.twinq.traffic.PacketSink;
import org.twinq.traffic.PacketSource;
import org.twinq.traffic.Traffic;
import org.twinq.traffic.TrafficModel;
import org.twinq.traffic.stream.Flow;
import org.twinq.traffic.stream.PacketStream;
import org.twinq.traffic.stream.Workload;

/** Packets drawn into arrays. */
public record Drawn(double[] times, double[] bits, int[] hops) {
    public static Drawn of(PacketStream stream) {
        DoubleStream.Builder times = DoubleStream.builder();
        DoubleStream.Builder bits = DoubleStream.builder();
        IntStream.Builder hops = IntStream.builder();
        stream.drain(batch -> {
            for (int i = 0; i < batch.size(); i++) {
                times.add(batch.times()[i]);
                bits.add(batch.bits()[i]);
                hops.add(batch.hops()[i]);
            }
        });
        return new Drawn(
                times.build().toArray(), bits.build().toArray(), hops.build().toArray());
    }

    public static Drawn of(Traffic traffic, int users, long seed, double horizon) {
        return of(workload(traffic, users).packets(seed, horizon));
    }

    public static Workload workload(Traffic traffic, int users) {
        return Workload.of(Link.of("link", 1), Flow.of(traffic, users));
    }

    public static Traffic traffic(TrafficModel model, Map<String, ?> settings) {
        return model.configure(Settings.of(model, settings));
    }

    public double[] gaps() {
        return IntStream.range(1, times.length)
                .mapToDouble(i -> times[i] - times[i - 1])
                .toArray();
    }

    /** What a source sends before the horizon. */
    public static double bits(PacketSource source, double horizon) {
        double[] sum = {0};
        source.emit(horizon, new PacketSink() {
            @Override
            public void add(double time, double bits) {
                sum[0] += bits;
            }

            @Override
            public boolean hasRoom() {
                return true;
            }
        });
        return sum[0];
    }
}
