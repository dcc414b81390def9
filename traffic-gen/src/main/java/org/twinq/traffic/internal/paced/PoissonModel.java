package org.twinq.traffic.internal.paced;

import java.util.OptionalDouble;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.twinq.config.Parameter;
import org.twinq.config.Settings;
import org.twinq.config.internal.Declared;
import org.twinq.core.Distribution;
import org.twinq.traffic.Demand;
import org.twinq.traffic.PacketSink;
import org.twinq.traffic.PacketSource;
import org.twinq.traffic.Traffic;
import org.twinq.traffic.TrafficModel;

/** Poisson arrivals. There is no rate shortcut: their noise is all they have. */
public final class PoissonModel extends Declared implements TrafficModel {
    private static final Parameter<Double> RATE = Parameter.rate("rate", "Mean rate of each user");

    private static final Parameter<Distribution> PACKET_SIZE = TrafficModel.packetSize();

    public PoissonModel() {
        super("poisson", "Independent exponential gaps", RATE, PACKET_SIZE);
    }

    @Override
    public Traffic configure(Settings settings) {
        return new Poisson(settings.get(RATE), settings.get(PACKET_SIZE));
    }

    private record Poisson(double rate, Distribution packetBits) implements Traffic {
        @Override
        public PacketSource packets(UniformRandomProvider random, double horizon) {
            ContinuousSampler gap = ZigguratSampler.Exponential.of(random, packetBits.mean() / rate);
            ContinuousSampler size = packetBits.on(random);
            return new PacketSource() {
                private double next = gap.sample();

                @Override
                public double emit(double until, PacketSink sink) {
                    for (; next < until && sink.hasRoom(); next += gap.sample()) {
                        sink.add(next, size.sample());
                    }
                    return next;
                }
            };
        }

        @Override
        public Demand estimateDemand(double horizon) {
            return Demand.ofPackets(rate * horizon, packetBits.mean());
        }

        @Override
        public OptionalDouble meanRate() {
            return OptionalDouble.of(rate);
        }
    }
}
