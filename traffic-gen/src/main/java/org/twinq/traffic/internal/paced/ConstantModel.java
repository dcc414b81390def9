package org.twinq.traffic.internal.paced;

import java.util.OptionalDouble;
import org.apache.commons.rng.UniformRandomProvider;
import org.twinq.config.Parameter;
import org.twinq.config.Settings;
import org.twinq.config.internal.Declared;
import org.twinq.core.Dimension;
import org.twinq.traffic.Traffic;
import org.twinq.traffic.TrafficModel;
import org.twinq.traffic.internal.PacketSizes;

/** A constant bit rate. */
public final class ConstantModel extends Declared implements TrafficModel {
    private static final Parameter<Double> RATE = Parameter.quantity("rate", Dimension.RATE, "Rate of each user");

    public ConstantModel() {
        super("constant", "Evenly spaced packets, from a random phase", RATE, PacketSizes.FIXED);
    }

    @Override
    public Traffic configure(Settings settings) {
        return new Constant(settings.get(RATE), settings.get(PacketSizes.FIXED));
    }

    private record Constant(double rate, double packetBits) implements PacedTraffic {
        @Override
        public RatePath path(UniformRandomProvider random, double horizon) {
            return () -> new RatePath.Span(Double.POSITIVE_INFINITY, rate);
        }

        @Override
        public double changes(double horizon) {
            return 1;
        }

        @Override
        public OptionalDouble meanRate() {
            return OptionalDouble.of(rate);
        }
    }
}
