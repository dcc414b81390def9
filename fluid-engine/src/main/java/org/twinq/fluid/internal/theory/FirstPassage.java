package org.twinq.fluid.internal.theory;

import org.apache.commons.numbers.gamma.Erfcx;

/**
 * Brownian motion from zero toward an absorbing barrier: how a container fills in Kuaban, Anyam, Czachórski and Rataj,
 * <i>Performance of a buffer between electronic and all-optical networks</i>.
 *
 * @param drift β, in bits per second
 * @param variance α, in square bits per second
 * @param barrier N, in bits; infinite for none
 */
public record FirstPassage(double drift, double variance, double barrier) {
    public double meanTime() {
        return barrier / drift;
    }

    public double sdTime() {
        return Math.sqrt(barrier * variance / (drift * drift * drift));
    }

    /** The probability that the barrier has been reached by {@code time}: the integral of their equation 4. */
    public double reachedBy(double time) {
        return time <= 0 ? 0 : 1 - stillBelow(barrier, time);
    }

    /**
     * The probability of being at or below {@code level} at {@code time}, never having reached the barrier: from
     * equation 3.
     */
    public double stillBelow(double level, double time) {
        double x = Math.min(level, barrier);
        double spread = Math.sqrt(variance * time);
        if (spread == 0) {
            return drift * time <= x && drift * time < barrier ? 1 : 0;
        }
        double free = Gaussian.below((x - drift * time) / spread);
        if (Double.isInfinite(barrier)) {
            return free;
        }
        // The mirror image's weight exp(2βN/α) overflows by itself, so it is joined to the normal tail's exponent.
        double z = (2 * barrier + drift * time - x) / spread;
        return Math.max(
                0, free - Math.exp(2 * drift * barrier / variance - z * z / 2) * Erfcx.value(z / Math.sqrt(2)) / 2);
    }

    /** Their equation 6 as printed, with N in bytes. It is meant to be 1 - {@link #reachedBy}. */
    public double printedDeadlineMass(double deadline) {
        double erfc = 2 * Gaussian.below((drift * deadline - barrier) / Math.sqrt(variance * deadline));
        return barrier / Byte.SIZE * (2 - erfc + Math.exp(2 * barrier * drift / variance) * erfc);
    }
}
