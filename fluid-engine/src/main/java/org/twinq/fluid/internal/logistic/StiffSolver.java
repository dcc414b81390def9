package org.twinq.fluid.internal.logistic;

/**
 * The backward differentiation formula of order two, with variable steps, for a state that is never negative. Commons
 * Math has only explicit methods, which would cross a minute at a full buffer in millions of steps.
 *
 * <p>A step's error is its distance from the parabola through the three states before it. An estimate from within the
 * step alone would miss a kink near its start.
 */
public final class StiffSolver {
    /** Equations that can solve an implicit Euler step exactly. A linearised step is not safe across their kinks. */
    @FunctionalInterface
    interface Implicit {
        /**
         * Replaces the state y0 by the y with y = y0 + step × f(end, y).
         *
         * @param guess of that y
         * @param accuracy an error that is too small to matter
         */
        void stepTo(double end, double step, double[] state, double[] guess, double accuracy);
    }

    private static final int MAX_STEPS = 1_000_000;
    private static final double FIRST_STEP = 1e-7;
    private static final double SMALLEST_STEP = 1e-15;
    /** The formula is stable for steps that grow by less than 1 + √2. */
    private static final double MOST_GROWTH = 2;

    private StiffSolver() {}

    /**
     * Moves {@code state} from time 0 to time 1.
     *
     * @param scale the size below which the error is absolute
     */
    public static void solve(Implicit equations, double[] state, double tolerance, double scale) {
        // Newton's divided differences of the last three states, which start as if at rest.
        double[] slope = new double[state.length];
        double[] curvature = new double[state.length];
        double[] next = new double[state.length];
        double[] predicted = new double[state.length];
        double time = 0;
        double previous = FIRST_STEP;
        double wanted = FIRST_STEP;
        for (int steps = 0; time < 1; steps++) {
            if (steps == MAX_STEPS) {
                throw new IllegalStateException(
                        "the logistic equation needs over " + MAX_STEPS + " steps for one bin; try a larger tolerance");
            }
            double step = Math.min(wanted, 1 - time);
            double remembered = step / (previous + 2 * step);
            for (int i = 0; i < state.length; i++) {
                next[i] = Math.max(0, state[i] + remembered * step * slope[i]);
                predicted[i] = state[i] + step * (slope[i] + (step + previous) * curvature[i]);
            }
            equations.stepTo(time + step, (1 - remembered) * step, next, predicted, tolerance * scale / 1000);
            double error = 0;
            for (int i = 0; i < state.length; i++) {
                error = Math.max(error, Math.abs(next[i] - predicted[i]) / (tolerance * (scale + state[i])));
            }
            if (error <= 1 || step <= SMALLEST_STEP) {
                for (int i = 0; i < state.length; i++) {
                    curvature[i] = ((next[i] - state[i]) / step - slope[i]) / (step + previous);
                    slope[i] = (next[i] - state[i]) / step;
                    state[i] = next[i];
                }
                time = step == 1 - time ? 1 : time + step;
                previous = step;
            }
            wanted = Math.max(SMALLEST_STEP, step * Math.max(0.1, Math.min(MOST_GROWTH, 0.8 / Math.cbrt(error))));
        }
    }
}
