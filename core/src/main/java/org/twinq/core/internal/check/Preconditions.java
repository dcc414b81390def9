package org.twinq.core.internal.check;

/** Checks of the numbers that a program passes to the public classes. */
public final class Preconditions {
    private Preconditions() {}

    /** @throws IllegalArgumentException unless the value is finite and above zero */
    public static double positive(double value, String name) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException(name + " must be finite and above zero, not " + value);
        }
        return value;
    }

    /** @throws IllegalArgumentException unless the value is finite and zero or more */
    public static double notNegative(double value, String name) {
        if (!(value >= 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException(name + " must be finite and zero or more, not " + value);
        }
        return value;
    }

    /** @throws IllegalArgumentException unless each value is finite and zero or more */
    public static double[] notNegative(double[] values, String name) {
        for (int i = 0; i < values.length; i++) {
            if (!(values[i] >= 0 && Double.isFinite(values[i]))) {
                notNegative(values[i], name + "[" + i + "]");
            }
        }
        return values;
    }

    /** @throws IllegalArgumentException with the reason, unless the condition holds */
    public static void require(boolean condition, String reason) {
        if (!condition) {
            throw new IllegalArgumentException(reason);
        }
    }
}
