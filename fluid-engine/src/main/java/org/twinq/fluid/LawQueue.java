package org.twinq.fluid;

import java.util.Map;
import java.util.function.Supplier;
import org.twinq.config.BadInputException;
import org.twinq.core.Schedule;
import org.twinq.core.internal.text.Spelling;
import org.twinq.fluid.internal.law.PointModel;
import org.twinq.fluid.internal.link.RateSteps;

/**
 * A link built from the law of a plain queue. Changes of rate that the law is not stepped through still count: they add
 * to its backlog and loss what they add to a point queue's. So the point queue itself is exact under any schedule.
 */
public final class LawQueue extends FluidQueue {
    private final Supplier<LawQueue> fresh;
    private final int servers;
    private final double limit;
    private final Map<String, Double> derived;
    private final RateSteps steps;
    private final PriorityQueues queues;
    private final PriorityQueues pointBySteps;
    private final PriorityQueues pointBySchedule;
    private final double[] before;

    /** @param mostSteps of the rate that the law follows in a bin */
    public LawQueue(String model, QueueLaw law, int mostSteps, LinkLoad load, Map<String, Double> derived) {
        super(load.classes(), load.link().initialQueue());
        this.derived = derived;
        fresh = () -> new LawQueue(model, law, mostSteps, load, derived);
        servers = load.link().servers();
        limit = load.bufferBits();
        steps = new RateSteps(mostSteps);
        queues = new PriorityQueues(checked(model, law), limit, backlog, lost);
        pointBySteps = new PriorityQueues(PointModel.LAW, limit, backlog.length);
        pointBySchedule = new PriorityQueues(PointModel.LAW, limit, backlog.length);
        before = new double[backlog.length];
    }

    @Override
    public FluidQueue copy() {
        LawQueue copy = fresh.get();
        copy.restore(this);
        return copy;
    }

    @Override
    public void advance(Schedule rate, double from, double to, double[] inflow) {
        System.arraycopy(backlog, 0, before, 0, backlog.length);
        steps.read(rate, from, to).forEach(fromBinStart(queues, inflow));
        if (!steps.isExact()) {
            steps.forEach(fromBinStart(pointBySteps, inflow));
            rate.forEachSpan(from, to, fromBinStart(pointBySchedule, inflow));
            addWhatTheStepsMiss(inflow, to - from);
        }
        for (int rank = 0; rank < backlog.length; rank++) {
            outflow[rank] = Math.max(0, inflow[rank] + (before[rank] - backlog[rank] - lost[rank]) / (to - from));
        }
    }

    private Schedule.Spans fromBinStart(PriorityQueues served, double[] inflow) {
        served.restart(before);
        return (start, end, each) -> served.serve(inflow, servers * each, end - start);
    }

    private void addWhatTheStepsMiss(double[] inflow, double dt) {
        for (int rank = 0; rank < backlog.length; rank++) {
            lost[rank] = between0And(
                    inflow[rank] * dt,
                    lost[rank] - pointBySteps.lost()[rank] + pointBySchedule.lost()[rank]);
            backlog[rank] = between0And(
                    before[rank] + inflow[rank] * dt - lost[rank],
                    backlog[rank]
                            - pointBySteps.backlog()[rank]
                            + pointBySchedule.backlog()[rank]);
        }
        spill(limit, backlog, lost);
    }

    private static double between0And(double most, double value) {
        return Math.max(0, Math.min(most, value));
    }

    private static QueueLaw checked(String model, QueueLaw law) {
        return (held, offered, capacity, dt) -> {
            double next = law.next(held, offered, capacity, dt);
            double supply = held + offered * dt;
            if (!(next >= 0 && next <= supply * (1 + 1e-9))) {
                throw new BadInputException("fluid model " + Spelling.quote(model) + " gave a backlog of " + next
                        + " bits; it must lie from 0 to the " + supply + " bits that were there or came in");
            }
            return Math.min(next, supply);
        };
    }

    @Override
    public Map<String, Double> derived() {
        return derived;
    }
}
