package org.twinq.fluid.internal.multiscale;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.InverseErf;
import org.apache.commons.rng.sampling.ArraySampler;
import org.twinq.core.Seeds;

/** Fixed random numbers, so that the model is deterministic and draws none while it runs. */
final class Noise {
    private static final int SIZE = 1 << 13;
    private static final double[] EXPONENTIAL = shuffled(share -> -Math.log(1 - share), 1);

    /** Made on first use, since only a very small buffer needs it. */
    private static final class Normal {
        static final double[] VALUES = shuffled(share -> Math.sqrt(2) * InverseErf.value(2 * share - 1), 2);
    }

    private Noise() {}

    static double exponential(int index) {
        return EXPONENTIAL[index & (SIZE - 1)];
    }

    static double normal(int index) {
        return Normal.VALUES[index & (SIZE - 1)];
    }

    /** Evenly spaced quantiles, which have the law's mean and tail more nearly than a sample would. */
    private static double[] shuffled(DoubleUnaryOperator quantile, long seed) {
        double[] values = new double[SIZE];
        for (int i = 0; i < SIZE; i++) {
            values[i] = quantile.applyAsDouble((i + 0.5) / SIZE);
        }
        return ArraySampler.shuffle(Seeds.generator(seed), values);
    }
}
