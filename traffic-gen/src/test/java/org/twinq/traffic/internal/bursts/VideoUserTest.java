package org.twinq.traffic.internal.bursts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.ExponentialDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinq.core.Seeds;
import org.twinq.core.TimeGrid;
import org.twinq.traffic.Traffic;
import org.twinq.traffic.internal.Drawn;
import org.twinq.traffic.stream.Inflow;
import org.twinq.traffic.stream.InflowCounter;
import org.twinq.traffic.stream.Workload;

/**
 * The generator against the thesis's tables 5.1 and 5.2. Each statistical assertion has a false-alarm rate of 1 in
 * 10,000.
 */
class VideoUserTest {
    private static final double ALPHA = 1e-4;
    private static final double Z = 3.9;
    private static final BurstTraffic VIDEO = (BurstTraffic) Drawn.traffic(new VideoModel(), Map.of());

    private static List<Burst> bursts(BurstTraffic traffic, int count) {
        return Stream.generate(new BurstClock(traffic, Seeds.generator(1))::next)
                .limit(count)
                .toList();
    }

    private static double fit(RealDistribution law, double[] sample) {
        return new KolmogorovSmirnovTest().kolmogorovSmirnovTest(law, sample);
    }

    /**
     * By renewal theory a long viewing gains the second moment of a cycle over twice its mean, less half a burst: 4.13
     * s of sending.
     */
    @Test
    void hasTheRateThatTheTablesGive() {
        double burst = 1713 * 0.00345;
        double cycle = burst + 5.56;
        double gained = (cycle * cycle + 5.56 * 5.56) / (2 * cycle) - burst / 2;
        assertThat(VIDEO.meanRate().orElseThrow())
                .isCloseTo(1714 * 11_712 / cycle * (1200 + gained) / 3900, withinPercentage(0.04));
    }

    @Test
    void burstSizesAreNormalAndPausesExponential() {
        List<Burst> bursts = bursts(VIDEO, 50_000);
        UniformRandomProvider random = Seeds.generator(2);
        assertThat(fit(
                        new NormalDistribution(1714, Math.sqrt(278)),
                        bursts.stream()
                                .mapToDouble(burst -> burst.packets() + random.nextDouble() - 0.5)
                                .toArray()))
                .isGreaterThan(ALPHA);
        List<Burst> endless = bursts(
                new BurstTraffic(VIDEO.packetsPerBurst(), VIDEO.gap(), VIDEO.pause(), VIDEO.packetBits(), null),
                50_000);
        assertThat(fit(
                        new ExponentialDistribution(5.56),
                        IntStream.range(1, endless.size())
                                .mapToDouble(i -> endless.get(i).start()
                                        - endless.get(i - 1).end())
                                .toArray()))
                .isGreaterThan(ALPHA);
    }

    @Test
    void viewingsFollowTheTableAndIdleTimesAreExponential() {
        List<Burst> bursts = bursts(VIDEO, 400_000);
        List<Integer> firsts = IntStream.range(1, bursts.size())
                .filter(i -> bursts.get(i).cut() != bursts.get(i - 1).cut())
                .boxed()
                .toList();
        assertThat(fit(
                        new ExponentialDistribution(2700),
                        firsts.stream()
                                .mapToDouble(i -> bursts.get(i).start()
                                        - bursts.get(i - 1).cut())
                                .toArray()))
                .isGreaterThan(ALPHA);
        long[] counts = IntStream.of(5, 15, 30, 120)
                .mapToLong(minutes -> firsts.stream()
                        .filter(i ->
                                Math.abs(bursts.get(i).cut() - bursts.get(i).start() - 60 * minutes) < 1e-6)
                        .count())
                .toArray();
        assertThat(Arrays.stream(counts).sum()).isEqualTo(firsts.size());
        assertThat(new ChiSquareTest().chiSquareTest(new double[] {0.4, 0.3, 0.25, 0.05}, counts))
                .isGreaterThan(ALPHA);
    }

    /** Short bursts too: there a wrong law of the sum, or of the chunks, would show most. */
    @ParameterizedTest
    @ValueSource(ints = {3, 130, 1714})
    void gapsWithinABurstAreIndependentExponentials(int size) {
        Traffic traffic = Drawn.traffic(
                new VideoModel(),
                Map.of(
                        "burst_size",
                        size,
                        "burst_variance",
                        0,
                        "interuse",
                        "0s",
                        "viewing",
                        "1000d",
                        "interburst",
                        Map.of("distribution", "constant", "value", "1s")));
        double[] gaps = Arrays.stream(Drawn.of(traffic, 1, 1, 200_000.0 / size * (1 + size * 0.00345))
                        .gaps())
                .filter(gap -> gap < 0.99)
                .toArray();
        assertThat(fit(new ExponentialDistribution(0.00345), gaps)).isGreaterThan(ALPHA);
        for (int lag : new int[] {1, 128}) {
            assertThat(IntStream.range(lag, gaps.length)
                            .mapToDouble(i -> (gaps[i] / 0.00345 - 1) * (gaps[i - lag] / 0.00345 - 1))
                            .average()
                            .orElseThrow())
                    .isCloseTo(0, within(Z / Math.sqrt(gaps.length)));
        }
    }

    @Test
    void aPopulationStartsInSteadyState() {
        int users = 40_000;
        TimeGrid grid = TimeGrid.of(2, 600);
        double[] rates = Drawn.workload(VIDEO, users).inflow(0, 1, grid).rates();
        // At an instant a user is in a burst, at 3.39 Mb/s, with probability 0.159.
        double error = Z * 3.39e6 * Math.sqrt(0.159 * 0.841 / users);
        assertThat(new double[] {rates[0], rates[3], rates[599]})
                .containsExactly(
                        new double[] {0.5385e6 * users, 0.5385e6 * users, 0.5385e6 * users}, within(error * users));
    }

    @Test
    void theRatesWithoutPacketsAreWithinHalfAPercentOfThosePackets() {
        Workload workload = Drawn.workload(VIDEO, 10);
        TimeGrid grid = TimeGrid.of(60, 240);
        InflowCounter counter = new InflowCounter(workload, grid, Inflow.Detail.RATES);
        workload.packets(5, grid.horizon()).drain(counter);
        double[] counted = counter.inflow(0).rates();
        assertThat(MathArrays.distance(workload.inflow(0, 5, grid).rates(), counted) / MathArrays.safeNorm(counted))
                .isBetween(1e-6, 0.005);
    }

    @Test
    void aShorterIdleTimeKeepsTheViewingsAndTheirBursts() {
        Function<BurstTraffic, List<Long>> laterSizes = traffic -> {
            List<Burst> bursts = bursts(traffic, 3000);
            return bursts.stream()
                    .filter(burst -> burst.cut() != bursts.get(0).cut())
                    .limit(1000)
                    .map(Burst::packets)
                    .toList();
        };
        assertThat(laterSizes.apply(
                        (BurstTraffic) VIDEO.withIdleTimesScaled(0.5).orElseThrow()))
                .hasSize(1000)
                .isEqualTo(laterSizes.apply(VIDEO));
    }
}
