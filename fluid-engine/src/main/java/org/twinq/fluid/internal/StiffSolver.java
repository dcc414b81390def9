package org.twinq.fluid.internal;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;

/**
 * Extrapolated linearly implicit Euler steps (Hairer and Wanner, <i>Solving Ordinary Differential Equations II</i>,
 * IV.9). Commons Math has only explicit methods, which would cross a minute at a full buffer in millions of steps.
 */
final class StiffSolver {
    private static final int ORDER = 5;
    private static final int MAX_STEPS = 1_000_000;
    private static final double SMALLEST_STEP = 1e-14;

    private final FirstOrderDifferentialEquations equations;
    private final double tolerance;
    private final double scale;
    private final int size;

    StiffSolver(FirstOrderDifferentialEquations equations, double tolerance, double scale) {
        this.equations = equations;
        this.tolerance = tolerance;
        this.scale = scale;
        this.size = equations.getDimension();
    }

    /** Moves {@code state} from time 0 to time 1. */
    void solve(double[] state) {
        double time = 0;
        double step = 0.1;
        for (int steps = 0; time < 1; steps++) {
            if (steps == MAX_STEPS) {
                throw new IllegalStateException(
                        "the logistic equation needs over " + MAX_STEPS + " steps for one bin; try a larger tolerance");
            }
            double length = Math.min(step, 1 - time);
            double[][] estimates = extrapolate(time, state, length);
            double error = 0;
            for (int i = 0; i < size; i++) {
                error = Math.max(
                        error,
                        Math.abs(estimates[0][i] - estimates[1][i]) / (tolerance * (scale + Math.abs(state[i]))));
            }
            if (error <= 1 || (length <= SMALLEST_STEP && Double.isFinite(error))) {
                System.arraycopy(estimates[0], 0, state, 0, size);
                time = length == 1 - time ? 1 : time + length;
            }
            step = Math.max(
                    SMALLEST_STEP,
                    length
                            * (Double.isNaN(error)
                                    ? 0.2
                                    : Math.max(0.2, Math.min(5, 0.8 * Math.pow(error, -1.0 / ORDER)))));
        }
    }

    /** Aitken and Neville's table, whose first two rows end as the estimates of the two highest orders. */
    private double[][] extrapolate(double time, double[] state, double length) {
        RealMatrix jacobian = jacobian(time, state);
        double[][] table = new double[ORDER][];
        for (int parts = 1; parts <= ORDER; parts++) {
            table[parts - 1] = euler(time, state, jacobian, length / parts, parts);
            for (int row = parts - 1; row > 0; row--) {
                for (int i = 0; i < size; i++) {
                    table[row - 1][i] = table[row][i] + (table[row][i] - table[row - 1][i]) * row / (parts - row);
                }
            }
        }
        return table;
    }

    private double[] euler(double time, double[] state, RealMatrix jacobian, double step, int steps) {
        DecompositionSolver implicit = new LUDecomposition(
                        MatrixUtils.createRealIdentityMatrix(size).subtract(jacobian.scalarMultiply(step)), 0)
                .getSolver();
        double[] next = state.clone();
        double[] slope = new double[size];
        for (int i = 1; i <= steps; i++) {
            equations.computeDerivatives(time + i * step, next, slope);
            RealVector change = implicit.solve(new ArrayRealVector(slope, false));
            for (int k = 0; k < size; k++) {
                next[k] += step * change.getEntry(k);
            }
        }
        return next;
    }

    private RealMatrix jacobian(double time, double[] state) {
        double[][] jacobian = new double[size][size];
        double[] slope = new double[size];
        double[] moved = new double[size];
        equations.computeDerivatives(time, state, slope);
        for (int column = 0; column < size; column++) {
            double[] nudged = state.clone();
            nudged[column] += 1e-12 * scale + 1e-9 * Math.abs(state[column]);
            equations.computeDerivatives(time, nudged, moved);
            for (int row = 0; row < size; row++) {
                jacobian[row][column] = (moved[row] - slope[row]) / (nudged[column] - state[column]);
            }
        }
        return new Array2DRowRealMatrix(jacobian, false);
    }
}
