package org.twinq.core.internal.delay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.twinq.core.Distribution;
import org.twinq.core.Seeds;

class DelayHistogramTest {
    @Test
    void mergedPartsGiveTheSortedSamplesQuantilesToTheStatedPrecision() {
        double[] delays = Distribution.lognormal(0.01, 5)
                .on(Seeds.generator(1))
                .samples(20_000)
                .toArray();
        DelayHistogram merged = new DelayHistogram();
        for (int part = 0; part < 20; part++) {
            DelayHistogram some = new DelayHistogram();
            Arrays.stream(delays, 1000 * part, 1000 * (part + 1)).forEach(delay -> some.add(delay, 1));
            merged.addAll(some);
        }
        Arrays.sort(delays);
        for (int rank : new int[] {1, 37, 10_000, 19_800, 19_980, 20_000}) {
            assertThat(merged.quantile(rank / 20_000.0)).isCloseTo(delays[rank - 1], withinPercentage(0.4));
        }
    }

    @Test
    void aRoundingEitherWayOfARoundDelayChangesNothing() {
        for (double delay : new double[] {1, 0.5, 0.001, 0.0012, 3}) {
            assertThat(DoubleStream.of(Math.nextDown(delay), Math.nextUp(delay))
                            .map(near -> {
                                DelayHistogram one = new DelayHistogram();
                                one.add(near, 1);
                                return one.quantile(0.5);
                            })
                            .distinct())
                    .hasSize(1);
        }
    }

    @Test
    void weightsCountAndNothingHasNoQuantile() {
        DelayHistogram histogram = new DelayHistogram();
        assertThat(histogram.quantile(0.5)).isNaN();
        histogram.add(0, 0.3);
        histogram.add(7, 0.1);
        assertThat(histogram.quantile(0.75)).isLessThan(1e-15);
        assertThat(histogram.quantile(0.76)).isCloseTo(7, withinPercentage(0.4));
    }
}
