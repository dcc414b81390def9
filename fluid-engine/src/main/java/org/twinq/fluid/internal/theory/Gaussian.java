package org.twinq.fluid.internal.theory;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;

/** Tails of the normal law. */
public final class Gaussian {
    private Gaussian() {}

    /** exp(x²) erfc(x), which stays finite where its factors do not. */
    public static double scaledErfc(double x) {
        return Erfcx.value(x);
    }

    /** The standard normal distribution function. */
    public static double below(double z) {
        return Erfc.value(-z / Math.sqrt(2)) / 2;
    }
}
