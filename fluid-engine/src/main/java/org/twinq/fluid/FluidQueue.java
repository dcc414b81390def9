package org.twinq.fluid;

import java.util.Map;
import org.twinq.core.Schedule;

/** One link under one model, stepped a bin at a time. It has a queue for each priority class; rank 0 is the highest. */
public abstract class FluidQueue {
    protected final double[] backlog;
    /** In bits per second, read as {@link #interpolation()} says. */
    protected final double[] outflow;
    /** In bits, over the last step. */
    protected final double[] lost;

    protected FluidQueue(int classes, double initialQueue) {
        backlog = new double[classes];
        outflow = new double[classes];
        lost = new double[classes];
        backlog[0] = initialQueue;
    }

    public final double totalBacklog() {
        return sum(backlog);
    }

    /** @param inflow each class's mean rate between the two times */
    public abstract void advance(Schedule rate, double from, double to, double[] inflow);

    /** An independent link in the same state. */
    public abstract FluidQueue copy();

    /** Takes over another link's backlog. */
    protected final void restore(FluidQueue original) {
        System.arraycopy(original.backlog, 0, backlog, 0, backlog.length);
    }

    public InflowInterpolation interpolation() {
        return InflowInterpolation.HOLD;
    }

    /** The values that the model derived for itself, by their names in the results. */
    public Map<String, Double> derived() {
        return Map.of();
    }

    /** Moves what lies over the buffer's limit from the backlog to the loss, the same fraction of every class. */
    public static void spill(double limit, double[] backlog, double[] lost) {
        double excess = 1 - limit / sum(backlog);
        for (int rank = 0; rank < backlog.length && excess > 0; rank++) {
            lost[rank] += excess * backlog[rank];
            backlog[rank] -= excess * backlog[rank];
        }
    }

    public static double sum(double[] values) {
        // Most links have one class, and a loop that is never entered costs nothing to set up.
        double sum = values[0];
        for (int i = 1; i < values.length; i++) {
            sum += values[i];
        }
        return sum;
    }

    public final int classes() {
        return backlog.length;
    }

    public final double backlog(int rank) {
        return backlog[rank];
    }

    public final double outflow(int rank) {
        return outflow[rank];
    }

    public final double lost(int rank) {
        return lost[rank];
    }
}
