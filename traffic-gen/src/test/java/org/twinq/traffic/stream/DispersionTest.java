package org.twinq.traffic.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.junit.jupiter.api.Test;
import org.twinq.core.Seeds;

class DispersionTest {
    /**
     * Poisson packets of one size have that size as their dispersion at every scale. The estimate's standard error is
     * 2.2%.
     */
    @Test
    void poissonPacketsHaveTheirSizeAsDispersionAndNoSmoothness() {
        double[] rates = PoissonSampler.of(Seeds.generator(1), 20)
                .samples(4096 * 16)
                .mapToDouble(packets -> packets * 12_000 / 0.25)
                .toArray();
        Dispersion measured = Dispersion.measure(rates, 16, 4);
        assertThat(measured.bits()).isCloseTo(12_000, withinPercentage(9));
        assertThat(measured.smoothTime()).isZero();
    }

    /** A ramp's differences grow so that each halving of the scale leaves an eighth of their squares. */
    @Test
    void aRampIsSmoothUpToItsHalves() {
        assertThat(Dispersion.measure(new double[] {0, 1, 2, 3}, 4, 4))
                .isEqualTo(new Dispersion(16 / 6.0, Math.pow(2, 6 / 14.0)));
    }

    @Test
    void aShortRunIsMeasuredMoreFinelyThanALongOne() {
        assertThat(IntStream.of(100, 10_000, 10_000_000).map(Dispersion::parts)).containsExactly(64, 16, 2);
    }
}
