package org.twinq.traffic.internal.paced;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.twinq.config.BadInputException;
import org.twinq.config.Parameter;
import org.twinq.config.Settings;
import org.twinq.config.internal.Declared;
import org.twinq.config.internal.Key;
import org.twinq.config.internal.Types;
import org.twinq.core.Dimension;
import org.twinq.core.internal.text.Spelling;
import org.twinq.traffic.MarkovSource;
import org.twinq.traffic.Traffic;
import org.twinq.traffic.TrafficModel;
import org.twinq.traffic.internal.PacketSizes;

/** A source whose rate is set by the state of a continuous-time Markov chain. */
public final class MarkovModel extends Declared implements TrafficModel {
    private static final Parameter<List<List<Double>>> GENERATOR = Key.of(
            "generator",
            Types.listOf(Types.listOf(Types.number(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)))
                    .describedAs("a square matrix such as [[-1, 1], [2, -2]]"),
            "Transitions per second; each row adds up to zero");
    private static final Parameter<List<Double>> RATES =
            Parameter.quantity("rates", Dimension.RATE, "Rate in each state").list();
    private static final Parameter<List<Double>> NOISE = Parameter.quantity(
                    "noise",
                    Dimension.SIZE,
                    "Brownian noise in each state, as the standard deviation of one second's data; for buffer-tails only")
            .list()
            .optional();

    public MarkovModel() {
        super("markov", "A rate modulated by a Markov chain", GENERATOR, RATES, NOISE, PacketSizes.FIXED);
    }

    @Override
    public Traffic configure(Settings settings) {
        double[][] generator =
                settings.get(GENERATOR).stream().map(MarkovModel::array).toArray(double[][]::new);
        double[] rates = array(settings.get(RATES));
        double[] noise = settings.has(NOISE) ? array(settings.get(NOISE)) : new double[rates.length];
        if (rates.length != generator.length || noise.length != rates.length) {
            throw settings.reject(
                    rates.length != generator.length ? RATES : NOISE,
                    "needs one value for each of the generator's " + Spelling.count(generator.length, "row"));
        }
        try {
            return new Markov(
                    new MarkovSource(
                            generator,
                            rates,
                            Arrays.stream(noise).map(sd -> sd * sd).toArray()),
                    settings.get(PacketSizes.FIXED),
                    () -> settings.reject(
                            NOISE,
                            "Brownian noise makes the rate negative, which packets cannot follow; it needs 'bench: buffer-tails'"));
        } catch (IllegalArgumentException e) {
            throw settings.reject(GENERATOR, String.valueOf(e.getMessage()));
        }
    }

    private static double[] array(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private record Markov(MarkovSource source, double packetBits, Supplier<BadInputException> noPackets)
            implements PacedTraffic {
        @Override
        public RatePath path(UniformRandomProvider random, double horizon) {
            requireDrawable(horizon);
            Iterator<MarkovSource.Stay> stays = source.stays(random);
            return () -> {
                MarkovSource.Stay stay = stays.next();
                return new RatePath.Span(stay.end(), source.rate(stay.state()));
            };
        }

        @Override
        public void requireDrawable(double horizon) {
            if (source.isNoisy()) {
                throw noPackets.get();
            }
        }

        @Override
        public double changes(double horizon) {
            return horizon
                    * IntStream.range(0, source.states())
                            .mapToDouble(state -> -source.probability(state) * source.transition(state, state))
                            .sum();
        }

        @Override
        public OptionalDouble meanRate() {
            return OptionalDouble.of(source.meanRate());
        }

        @Override
        public Optional<MarkovSource> asMarkovChain() {
            return Optional.of(source);
        }
    }
}
