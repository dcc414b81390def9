package org.twinq.traffic.internal.paced;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.twinq.config.Parameter;
import org.twinq.config.Settings;
import org.twinq.config.internal.Declared;
import org.twinq.core.Dimension;
import org.twinq.core.Distribution;
import org.twinq.traffic.MarkovSource;
import org.twinq.traffic.Traffic;
import org.twinq.traffic.TrafficModel;
import org.twinq.traffic.internal.PacketSizes;

/** A source that alternates between its peak rate and silence. Pareto periods make a sum of them self-similar. */
public final class OnOffModel extends Declared implements TrafficModel {

    private static final Parameter<Double> PEAK = Parameter.rate("peak", "Rate while on");
    private static final Parameter<Distribution> ON = period("on_time", "Mean time on; exponential");
    private static final Parameter<Distribution> OFF = period("off_time", "Mean time off; exponential");

    public OnOffModel() {
        super(
                "on-off",
                "Alternates between a peak rate and silence; Pareto times give heavy tails",
                PEAK,
                ON,
                OFF,
                PacketSizes.FIXED);
    }

    private static Parameter<Distribution> period(String name, String meaning) {
        return Parameter.distribution(name, Dimension.TIME, Distribution::exponential, meaning)
                .require(period -> period.mean() > 0, "must be above zero");
    }

    @Override
    public Optional<Parameter<?>> idleTimeParameter() {
        return Optional.of(OFF);
    }

    @Override
    public Traffic configure(Settings settings) {
        return new OnOff(settings.get(PEAK), settings.get(ON), settings.get(OFF), settings.get(PacketSizes.FIXED));
    }

    private record OnOff(double peak, Distribution on, Distribution off, double packetBits) implements PacedTraffic {
        @Override
        public RatePath path(UniformRandomProvider random, double horizon) {
            ContinuousSampler onTime = on.on(random);
            ContinuousSampler offTime = off.on(random);
            boolean startsOn = random.nextDouble() < onShare();
            RatePath.Span first = new RatePath.Span(
                    random.nextDouble() * (startsOn ? on : off).underWay(random), startsOn ? peak : 0);
            return Stream.iterate(
                            first,
                            span -> span.rate() > 0
                                    ? new RatePath.Span(span.end() + offTime.sample(), 0)
                                    : new RatePath.Span(span.end() + onTime.sample(), peak))
                    .iterator()::next;
        }

        private double onShare() {
            return on.mean() / (on.mean() + off.mean());
        }

        @Override
        public double changes(double horizon) {
            return 2 * horizon / (on.mean() + off.mean());
        }

        @Override
        public OptionalDouble meanRate() {
            return OptionalDouble.of(peak * onShare());
        }

        @Override
        public Optional<Traffic> withIdleTimesScaled(double factor) {
            return Optional.of(new OnOff(peak, on, off.times(factor), packetBits));
        }

        @Override
        public Optional<MarkovSource> asMarkovChain() {
            boolean memoryless =
                    on.kind() == Distribution.Kind.EXPONENTIAL && off.kind() == Distribution.Kind.EXPONENTIAL;
            return memoryless ? Optional.of(MarkovSource.onOff(peak, on.mean(), off.mean())) : Optional.empty();
        }
    }
}
