package org.twinq.traffic.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinq.core.Dimension;
import org.twinq.core.Seeds;
import org.twinq.core.TimeGrid;
import org.twinq.core.internal.text.Decimals;
import org.twinq.traffic.Traffic;
import org.twinq.traffic.internal.bursts.BurstsModel;
import org.twinq.traffic.internal.bursts.VideoModel;
import org.twinq.traffic.internal.paced.ConstantModel;
import org.twinq.traffic.internal.paced.FgnModel;
import org.twinq.traffic.internal.paced.MarkovModel;
import org.twinq.traffic.internal.paced.OnOffModel;
import org.twinq.traffic.internal.paced.PoissonModel;
import org.twinq.traffic.stream.Inflow;

/** {@code intensity} and the theories rest on the rates that models declare. */
class DeclaredRatesTest {
    private static final int USERS = 400;
    private static final double HORIZON = 60;

    private static Object law(UniformRandomProvider random, double mean, String unit) {
        String written = Decimals.rounded(mean, 4) + unit;
        return List.of(
                        written,
                        Map.of("distribution", "exponential", "mean", written),
                        Map.of("distribution", "normal", "mean", written, "sd", written),
                        Map.of("distribution", "lognormal", "mean", written, "sd", written),
                        Map.of("distribution", "pareto", "mean", written, "shape", "2.5"),
                        Map.of("distribution", "weibull", "mean", written, "shape", "0.8"),
                        Map.of("distribution", "gamma", "mean", written, "shape", "3"),
                        Map.of(
                                "distribution",
                                "uniform",
                                "min",
                                "0" + unit,
                                "max",
                                Decimals.rounded(2 * mean, 4) + unit),
                        Map.of(
                                "distribution",
                                "table",
                                "values",
                                List.of(written, Decimals.rounded(mean / 7, 4) + unit),
                                "weights",
                                List.of(3, 1)))
                .get(random.nextInt(9));
    }

    private static double between(UniformRandomProvider random, double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }

    private static Traffic traffic(String model, UniformRandomProvider random) {
        DoubleFunction<Object> time = most -> law(random, between(random, most / 30, most), "s");
        String rate = Math.round(between(random, 2e4, 2e5)) + "b/s";
        Map<String, Object> bursts = new HashMap<>(Map.of(
                "interpacket",
                time.apply(0.2),
                "interburst",
                time.apply(4),
                "viewing",
                time.apply(10),
                "interuse",
                time.apply(5),
                "packet_size",
                law(random, 500, "B")));
        return switch (model) {
            case "video" -> {
                bursts.putAll(
                        Map.of("burst_size", between(random, 1, 30), "burst_variance", between(random, 0.1, 100)));
                yield Drawn.traffic(new VideoModel(), bursts);
            }
            case "bursts" -> {
                bursts.put("burst_size", law(random, between(random, 1, 30), ""));
                yield Drawn.traffic(new BurstsModel(), bursts);
            }
            case "poisson" ->
                Drawn.traffic(new PoissonModel(), Map.of("rate", rate, "packet_size", law(random, 500, "B")));
            case "constant" -> Drawn.traffic(new ConstantModel(), Map.of("rate", rate));
            case "on-off" ->
                Drawn.traffic(
                        new OnOffModel(), Map.of("peak", rate, "on_time", time.apply(5), "off_time", time.apply(5)));
            case "markov" -> {
                double leaving = between(random, 0.2, 5);
                yield Drawn.traffic(
                        new MarkovModel(),
                        Map.of(
                                "generator",
                                List.of(List.of(-leaving, leaving), List.of(1, -1)),
                                "rates",
                                List.of("10kb/s", rate)));
            }
            default ->
                Drawn.traffic(
                        new FgnModel(),
                        Map.of(
                                "rate",
                                rate,
                                "sd",
                                Math.round(between(random, 1e4, 2e5)) + "b/s",
                                "hurst",
                                between(random, 0.3, 0.7)));
        };
    }

    /**
     * Users are independent, so their mean misses by 4.9 standard errors once in a million times, or once in 10,000
     * runs of this test. The further 0.5% is for the mean of a rounded size, which is itself an estimate.
     */
    @ParameterizedTest
    @CsvSource({"video,8", "bursts,16", "poisson,12", "constant,4", "on-off,24", "markov,10", "fgn,10"})
    void theDeclaredRateIsTheDrawnOne(String model, int tries) {
        for (int seed = 0; seed < tries; seed++) {
            Traffic traffic = traffic(model, Seeds.generator(seed));
            double[] rates = LongStream.range((long) seed * USERS, (seed + 1L) * USERS)
                    .mapToDouble(user -> Drawn.bits(traffic.packets(Seeds.generator(user), HORIZON), HORIZON) / HORIZON)
                    .toArray();
            double declared = traffic.meanRate().orElseThrow();
            double margin = 4.9 * Math.sqrt(StatUtils.variance(rates) / USERS);
            assertThat(margin).as("seed %d", seed).isLessThan(0.15 * declared);
            assertThat(StatUtils.mean(rates))
                    .as("seed %d", seed)
                    .isCloseTo(declared, within(margin + 0.005 * declared));
        }
    }

    /** A viewing ends in the pause after its only burst, within that burst, or just as a second would open. */
    @ParameterizedTest
    @CsvSource({"5s,5", "250ms,3", "10.4s,5", "10.45s,6"})
    void aShortViewingSendsItsOpeningBurst(String viewing, int packets) {
        Traffic traffic = Drawn.traffic(
                new BurstsModel(),
                Map.of(
                        "burst_size",
                        5,
                        "interpacket",
                        "100ms",
                        "interburst",
                        "10s",
                        "viewing",
                        viewing,
                        "interuse",
                        "5s"));
        assertThat(traffic.meanRate().orElseThrow())
                .isCloseTo(packets * 12_000 / (Dimension.TIME.parse(viewing) + 5), withinPercentage(1e-6));
    }

    @Test
    void theShortcutCountsTheEvenlySpacedPacketsOfACutBurst() {
        Traffic traffic = Drawn.traffic(
                new BurstsModel(),
                Map.of(
                        "burst_size",
                        5,
                        "interpacket",
                        "1s",
                        "interburst",
                        "10s",
                        "viewing",
                        "2.5s",
                        "interuse",
                        "7.5s"));
        Inflow inflow = Drawn.workload(traffic, 1).inflow(0, 1, TimeGrid.of(1000, 1));
        assertThat(inflow.rates()[0] * 1000 / inflow.packetBits()).isCloseTo(300, within(1e-6));
    }

    /**
     * A viewing of exponential length outlasts a gap with probability g and a pause with p, by their Laplace
     * transforms. So it sends (1 - g^n) / (1 - g) packets of each burst that it reaches, and reaches 1 / (1 - p g^(n -
     * 1)) bursts. The tolerances are about four standard errors of the estimate.
     */
    @ParameterizedTest
    @CsvSource({"0.5,0.3", "20,0.1", "1200,0.04"})
    void exponentialViewingsHaveAClosedForm(double viewing, double percent) {
        Traffic traffic = Drawn.traffic(
                new VideoModel(),
                Map.of(
                        "burst_variance",
                        0,
                        "interuse",
                        "60s",
                        "viewing",
                        Map.of("distribution", "exponential", "mean", viewing + "s")));
        double g = 1 / (1 + 0.00345 / viewing);
        double p = 1 / (1 + 5.56 / viewing);
        double packets = (1 - Math.pow(g, 1714)) / (1 - g) / (1 - p * Math.pow(g, 1713));
        assertThat(traffic.meanRate().orElseThrow())
                .isCloseTo(packets * 1464 * 8 / (viewing + 60), withinPercentage(percent));
    }
}
