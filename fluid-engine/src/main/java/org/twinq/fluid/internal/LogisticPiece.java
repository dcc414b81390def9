package org.twinq.fluid.internal;

import java.util.Arrays;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;

/**
 * The logistic equations over a time of constant service rate and linear inflow. Time runs from 0 to 1 over the piece.
 * The state is each class's backlog, then under a finite buffer each class's loss.
 */
final class LogisticPiece implements FirstOrderDifferentialEquations {
    private final LogisticEquations equations;
    private final double[] atStart;
    private final double[] atEnd;
    private final double rate;
    private final double length;
    private final double[] inflow;
    private final double[] weights;
    private final double[] outflow;

    LogisticPiece(LogisticEquations equations, double[] atStart, double[] atEnd, double rate, double length) {
        this.equations = equations;
        this.atStart = atStart;
        this.atEnd = atEnd;
        this.rate = rate;
        this.length = length;
        inflow = new double[atStart.length];
        weights = new double[atStart.length];
        outflow = new double[atStart.length];
    }

    /** Moves {@code backlog} to the end of the piece, and adds to {@code lost}. */
    void solve(Integration integration, double[] backlog, double[] lost) {
        double held = ClassLink.sum(backlog);
        double peak = Math.max(ClassLink.sum(atStart), ClassLink.sum(atEnd));
        double served = equations.servers() * rate * length;
        double scale = equations.scale(held + peak * length + served);
        if (scale == 0) {
            return;
        }
        double[] state = Arrays.copyOf(backlog, getDimension());
        integration.solve(
                this, state, scale, length * equations.stiffness(rate, peak, held - served, held + peak * length));
        for (int rank = 0; rank < backlog.length; rank++) {
            backlog[rank] = state[rank] > integration.tolerance() * scale ? state[rank] : 0;
            lost[rank] += equations.isLimited() ? Math.max(0, state[backlog.length + rank]) : 0;
        }
        // The gate holds the queue within the buffer at the mean rate. Below it, as in an outage, the excess is lost.
        double excess = 1 - equations.limit() / ClassLink.sum(backlog);
        for (int rank = 0; rank < backlog.length && excess > 0; rank++) {
            lost[rank] += excess * backlog[rank];
            backlog[rank] -= excess * backlog[rank];
        }
    }

    @Override
    public int getDimension() {
        return inflow.length * (equations.isLimited() ? 2 : 1);
    }

    @Override
    public void computeDerivatives(double time, double[] state, double[] slope) {
        for (int rank = 0; rank < inflow.length; rank++) {
            inflow[rank] = Math.max(0, atStart[rank] + (atEnd[rank] - atStart[rank]) * time);
            // The trace of the whole piece keeps the shares continuous where all inflows reach zero together.
            weights[rank] = inflow[rank] + 1e-14 * (atStart[rank] + atEnd[rank]);
        }
        double gate = equations.serve(inflow, weights, state, rate, outflow);
        for (int rank = 0; rank < inflow.length; rank++) {
            slope[rank] = length * (gate * inflow[rank] - outflow[rank]);
            if (equations.isLimited()) {
                slope[inflow.length + rank] = length * (1 - gate) * inflow[rank];
            }
        }
    }
}
