package org.twinq.fluid;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.twinq.config.Model;
import org.twinq.core.Link;
import org.twinq.core.Schedule;
import org.twinq.fluid.internal.link.ClassAmounts;

/**
 * One link under one model in one run, stepped a bin at a time. It has a queue for each priority class there, and rank
 * 0 is served first. twinq divides each class among its flows, and passes the outflow on through the network.
 *
 * <p>Most models need only {@link #of} and a {@link QueueLaw}. A subclass can keep any state and treat the classes as
 * it likes, but must itself respect the link's buffer, servers and changes of rate.
 */
public abstract class FluidQueue {
    /** Each class's unfinished work at the end of the last bin, in bits. */
    protected final double[] backlog;

    /** Each class's outflow in the last bin, in bits per second, read as {@link #interpolation()} says. */
    protected final double[] outflow;

    /** The bits of each class that the buffer refused in the last bin. */
    protected final double[] lost;

    /**
     * A queue at time zero.
     *
     * @param classes as {@link LinkLoad#classes()} gives
     * @param initialQueue the backlog of rank 0, as {@link Link#initialQueue()} gives
     */
    protected FluidQueue(int classes, double initialQueue) {
        backlog = new double[classes];
        outflow = new double[classes];
        lost = new double[classes];
        backlog[0] = initialQueue;
    }

    /**
     * A queue that follows the law of a plain queue, with the link's buffer, priorities, servers and changes of rate
     * added.
     *
     * @param model is named if the law gives a backlog that cannot be
     */
    public static FluidQueue of(Model model, QueueLaw law, LinkLoad load) {
        return new LawQueue(model.name(), law, load);
    }

    /**
     * Solves the next bin, and sets {@link #backlog}, {@link #outflow} and {@link #lost} to finite values of zero or
     * more. After the last arrivals it may be called with no inflow, until the link has drained.
     *
     * @param rate of each server
     * @param from the bin's start on the clock of {@code rate}, which a {@link DigitalTwin} restarts for each bin
     * @param to the bin's end
     * @param inflow each class's mean rate in the bin; the array is used again, and must not be changed
     */
    public abstract void advance(Schedule rate, double from, double to, double[] inflow);

    /** An independent queue in the same state, for {@link DigitalTwin#copy()}. */
    public abstract FluidQueue copy();

    /**
     * How the model reads its inflow, and so what its outflow means. The default is {@link InflowInterpolation#HOLD}.
     */
    public InflowInterpolation interpolation() {
        return InflowInterpolation.HOLD;
    }

    /**
     * Values that the model worked out for itself, such as "alpha_per_bit". They appear in the results under these
     * names.
     */
    public Map<String, Double> derived() {
        return Map.of();
    }

    /**
     * A class's delays in the last bin, from a model that looks inside it. Where this is empty, as it is by default,
     * twinq works them out from the backlog.
     */
    public Optional<BinDelay> delay(int rank) {
        return Optional.empty();
    }

    /**
     * Whether work can wait in it at all. If so, a backlog that comes and goes within a bin counts for the delay, as
     * under a short outage.
     */
    public boolean holdsWork() {
        return true;
    }

    /** Warnings for the user about the run so far, each as a sentence. */
    public List<String> notes() {
        return List.of();
    }

    /** The number of priority classes. */
    public final int classes() {
        return backlog.length;
    }

    /** One entry of {@link #backlog}. */
    public final double backlog(int rank) {
        return backlog[rank];
    }

    /** One entry of {@link #outflow}. */
    public final double outflow(int rank) {
        return outflow[rank];
    }

    /** One entry of {@link #lost}. */
    public final double lost(int rank) {
        return lost[rank];
    }

    /** The backlog of all classes together. */
    public final double totalBacklog() {
        return ClassAmounts.sum(backlog);
    }

    /** Takes over another queue's backlog, as a part of {@link #copy()}. */
    protected final void copyBacklogOf(FluidQueue original) {
        System.arraycopy(original.backlog, 0, backlog, 0, backlog.length);
    }
}
