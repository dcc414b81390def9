package org.twinq.fluid.internal.logistic;

import java.util.Map;
import java.util.stream.IntStream;
import org.twinq.core.Schedule;
import org.twinq.fluid.FluidQueue;
import org.twinq.fluid.InflowInterpolation;
import org.twinq.fluid.LogisticQueue;
import org.twinq.fluid.internal.link.ClassAmounts;
import org.twinq.fluid.internal.link.RateSteps;

/** A logistic queue, solved piece by piece so that no solver steps over a kink of the inflow or a change of rate. */
final class LogisticLink extends FluidQueue {
    /** A queue only decays toward zero. It is empty once it is below the rounding of what the link could send. */
    private static final double NEGLIGIBLE = 1e-16;

    private final Integration integration;
    private final InflowInterpolation interpolation;
    private final double[] previous;
    private final double[] before;
    private final RateSteps steps = new RateSteps(RateSteps.USUAL_MOST);
    private LogisticEquations equations;
    private boolean started;

    LogisticLink(
            LogisticEquations equations,
            Integration integration,
            InflowInterpolation interpolation,
            double initialQueue) {
        super(equations.classes(), initialQueue);
        this.equations = equations;
        this.integration = integration;
        this.interpolation = interpolation;
        previous = new double[backlog.length];
        before = new double[backlog.length];
    }

    @Override
    public LogisticLink copy() {
        LogisticLink copy = new LogisticLink(equations, integration, interpolation, 0);
        copy.copyBacklogOf(this);
        System.arraycopy(previous, 0, copy.previous, 0, backlog.length);
        copy.started = started;
        return copy;
    }

    @Override
    public InflowInterpolation interpolation() {
        return interpolation;
    }

    @Override
    public Map<String, Double> derived() {
        return Map.of("alpha_per_bit", equations.alpha());
    }

    @Override
    public void advance(Schedule rate, double from, double to, double[] inflow) {
        if (ClassAmounts.sum(inflow) > equations.peakInflow()) {
            equations = equations.withPeak(ClassAmounts.sum(inflow));
        }
        if (started
                && inflow.length == 1
                && rate.isConstant()
                && passesAll(previous[0] > inflow[0] ? previous[0] : inflow[0], rate.mean(from, to))) {
            previous[0] = inflow[0];
            outflow[0] = inflow[0];
            lost[0] = 0;
        } else {
            solve(rate, from, to, inflow);
        }
        started = true;
    }

    /** Whether the queue is empty and stays so, as it does in most bins. */
    private boolean passesAll(double peakInflow, double rate) {
        return ClassAmounts.sum(backlog) == 0 && peakInflow <= rate && equations.isOpen(0);
    }

    private void solve(Schedule rate, double from, double to, double[] inflow) {
        double dt = to - from;
        boolean linear = interpolation == InflowInterpolation.LINEAR;
        for (int rank = 0; rank < backlog.length; rank++) {
            previous[rank] = started && linear ? previous[rank] : inflow[rank];
            before[rank] = backlog[rank];
            lost[rank] = 0;
        }
        steps.read(rate, from, to)
                .forEach((start, end, each) -> span(inflow, (start - from) / dt, (end - from) / dt, dt, each));
        if (linear) {
            equations.serve(inflow, inflow, backlog, ClassAmounts.sum(backlog), rate.mean(from, to), outflow);
        }
        for (int rank = 0; rank < backlog.length; rank++) {
            outflow[rank] = linear
                    ? outflow[rank]
                    : Math.max(0, inflow[rank] + (before[rank] - backlog[rank] - lost[rank]) / dt);
            previous[rank] = inflow[rank];
        }
    }

    /** Solves the part of the bin between two fractions of it, split where the inflow crosses the capacity. */
    private void span(double[] inflow, double start, double end, double dt, double rate) {
        double first = ClassAmounts.sum(previous);
        double crossing = (equations.servers() * rate - first) / (ClassAmounts.sum(inflow) - first);
        if (crossing > start && crossing < end) {
            piece(inflow, start, crossing, dt, rate);
            piece(inflow, crossing, end, dt, rate);
        } else {
            piece(inflow, start, end, dt, rate);
        }
    }

    private void piece(double[] inflow, double start, double end, double dt, double rate) {
        double length = (end - start) * dt;
        double first = along(ClassAmounts.sum(previous), ClassAmounts.sum(inflow), start);
        double last = along(ClassAmounts.sum(previous), ClassAmounts.sum(inflow), end);
        // A piece that ends where the inflow crosses the rate may overshoot it by a rounding.
        if ((first + last) / 2 <= rate && passesAll(Math.max(first, last), rate * (1 + 1e-12))) {
            return;
        }
        if (integration.solver() == Solver.EXACT && backlog.length == 1 && equations.servers() == 1) {
            double next = new LogisticQueue(rate, equations.alpha()).step(backlog[0], first, last, length);
            if (equations.isOpen(Math.max(backlog[0], next))) {
                backlog[0] = next < NEGLIGIBLE * rate * length ? 0 : next;
                return;
            }
        }
        double[] atStart = IntStream.range(0, inflow.length)
                .mapToDouble(rank -> along(previous[rank], inflow[rank], start))
                .toArray();
        double[] atEnd = IntStream.range(0, inflow.length)
                .mapToDouble(rank -> along(previous[rank], inflow[rank], end))
                .toArray();
        new LogisticPiece(equations, atStart, atEnd, rate, length).solve(integration, backlog, lost);
    }

    private static double along(double first, double last, double fraction) {
        return first + (last - first) * fraction;
    }
}
