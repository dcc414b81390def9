package org.twinq.fluid.internal.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.junit.jupiter.api.Test;
import org.twinq.core.Seeds;
import org.twinq.traffic.stream.Dispersion;

class DiffusionModelTest {
    /** At zero net input the queue left is the maximum of a Brownian bridge, whose mean is the root of πv/8. */
    @Test
    void aBalancedBinLeavesTheBridgesMeanMaximum() {
        assertThat(DiffusionModel.law(new Dispersion(2, 0)).next(0, 10, 10, 50))
                .isCloseTo(Math.sqrt(Math.PI * 2 * 500 / 8), within(1e-9));
    }

    /** Far below capacity that is the steady state of reflected Brownian motion, variance / (2 |drift|). */
    @Test
    void aLongLightBinLeavesTheSteadyStateQueue() {
        assertThat(DiffusionModel.law(new Dispersion(2, 0)).next(0, 5, 10, 1e7))
                .isCloseTo(2 * 5 / (2 * 5.0), withinPercentage(0.01));
    }

    @Test
    void itIsThePointQueueWithoutVarianceOrFarFromEmpty() {
        assertThat(DiffusionModel.law(Dispersion.NONE).next(3, 4, 10, 1)).isZero();
        assertThat(DiffusionModel.law(new Dispersion(2, 1)).next(1e4, 4, 10, 1)).isEqualTo(9994);
    }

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

    /** The manual's integral by Simpson's rule, for q = 30, A = -40, v = 2 x 8 x 20 and a smooth time of 3 s. */
    @Test
    void smoothnessRaisesTheLevelThatTheBridgeMustPass() {
        double from = 0.5826 * Math.sqrt(2 * 8 * 3);
        assertThat(DiffusionModel.law(new Dispersion(2, 3)).next(30, 8, 10, 20))
                .isCloseTo(
                        new SimpsonIntegrator().integrate(1 << 20, m -> Math.exp(-2 * m * (m + 40) / 320), from, 100),
                        withinPercentage(1e-3));
    }

    @Test
    void aShortRunIsMeasuredMoreFinelyThanALongOne() {
        assertThat(IntStream.of(100, 10_000, 10_000_000).map(Dispersion::parts)).containsExactly(64, 16, 2);
    }
}
