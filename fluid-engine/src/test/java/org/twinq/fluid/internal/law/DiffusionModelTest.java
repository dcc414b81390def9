package org.twinq.fluid.internal.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.junit.jupiter.api.Test;
import org.twinq.traffic.stream.Dispersion;

class DiffusionModelTest {
    /** At zero net input the queue left is the maximum of a Brownian bridge, whose mean is the root of πv/8. */
    @Test
    void aBalancedBinLeavesTheBridgesMeanMaximum() {
        assertThat(new DiffusionModel.Bridge(new Dispersion(2, 0)).next(0, 10, 10, 50))
                .isCloseTo(Math.sqrt(Math.PI * 2 * 500 / 8), within(1e-9));
    }

    /** Far below capacity that is the steady state of reflected Brownian motion, variance / (2 |drift|). */
    @Test
    void aLongLightBinLeavesTheSteadyStateQueue() {
        assertThat(new DiffusionModel.Bridge(new Dispersion(2, 0)).next(0, 5, 10, 1e7))
                .isCloseTo(2 * 5 / (2 * 5.0), withinPercentage(0.01));
    }

    @Test
    void itIsThePointQueueWithoutVarianceOrFarFromEmpty() {
        assertThat(new DiffusionModel.Bridge(Dispersion.NONE).next(3, 4, 10, 1)).isZero();
        assertThat(new DiffusionModel.Bridge(new Dispersion(2, 1)).next(1e4, 4, 10, 1))
                .isEqualTo(9994);
    }

    /** The manual's integral by Simpson's rule, for q = 30, A = -40, v = 2 x 8 x 20 and a smooth time of 3 s. */
    @Test
    void smoothnessRaisesTheLevelThatTheBridgeMustPass() {
        double from = 0.5826 * Math.sqrt(2 * 8 * 3);
        assertThat(new DiffusionModel.Bridge(new Dispersion(2, 3)).next(30, 8, 10, 20))
                .isCloseTo(
                        new SimpsonIntegrator().integrate(1 << 20, m -> Math.exp(-2 * m * (m + 40) / 320), from, 100),
                        withinPercentage(1e-3));
    }
}
