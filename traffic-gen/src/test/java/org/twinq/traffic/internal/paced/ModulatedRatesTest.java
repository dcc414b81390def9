package org.twinq.traffic.internal.paced;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinq.core.Seeds;
import org.twinq.traffic.MarkovSource;

class ModulatedRatesTest {
    /**
     * The variance of a sum of n steps is n^2H. With 2000 paths its estimate is within 12.5% all but once in 10,000
     * times.
     */
    @ParameterizedTest
    @CsvSource({"0.3,64", "0.5,64", "0.85,1", "0.85,100"})
    void fractionalNoiseScalesWithItsHurstExponent(double hurst, int steps) {
        UniformRandomProvider random = Seeds.generator(1);
        double variance = IntStream.range(0, 2000)
                .mapToDouble(path -> Math.pow(StatUtils.sum(FgnModel.noise(random, steps, hurst)), 2))
                .average()
                .orElseThrow();
        assertThat(variance).isCloseTo(Math.pow(steps, 2 * hurst), withinPercentage(12.5));
    }

    @Test
    void aCircularChainStaysInEachStateInProportionToItsHoldingTime() {
        MarkovSource chain = source(new double[][] {{-1, 1, 0}, {0, -2, 2}, {4, 0, -4}});
        assertThat(IntStream.range(0, 3).mapToDouble(chain::probability).toArray())
                .containsExactly(new double[] {4 / 7.0, 2 / 7.0, 1 / 7.0}, within(1e-15));
    }

    @Test
    void refusesWhatIsNoGenerator() {
        assertThatThrownBy(() -> source(new double[][] {{-1, 1}, {1, -2}})).hasMessageContaining("row 2 adds up to -1");
        assertThatThrownBy(() -> source(new double[][] {{1, -1}, {1, -1}})).hasMessageContaining("negative entry");
        assertThatThrownBy(() -> source(new double[][] {{-1, 1}, {0}})).hasMessageContaining("square");
        assertThatThrownBy(() -> source(new double[][] {{0, 0}, {1, -1}}))
                .hasMessageContaining("state 2 cannot be reached from state 1");
        assertThatThrownBy(() -> source(new double[][] {{-1, 1}, {0, 0}}))
                .hasMessageContaining("state 1 cannot be reached from state 2");
    }

    private static MarkovSource source(double[][] generator) {
        return new MarkovSource(generator, new double[generator.length], new double[generator.length]);
    }
}
