package org.twinq.fluid.internal;

import java.util.Arrays;
import java.util.Map;
import org.twinq.config.BadInputException;
import org.twinq.config.internal.Spelling;
import org.twinq.fluid.QueueLaw;
import org.twinq.traffic.internal.Schedule;

/**
 * A link built from the law of a plain queue. Under strict priority the classes down to any rank are together a plain
 * queue, so the law is applied to those sums. A full buffer admits the same fraction of every class.
 */
final class LawLink extends ClassLink {
    private final String model;
    private final QueueLaw law;
    private final int servers;
    private final double limit;
    private final Map<String, Double> derived;

    LawLink(String model, QueueLaw law, LinkLoad load, Map<String, Double> derived) {
        super(load.classes(), load.link().initialQueue());
        this.model = model;
        this.law = law;
        this.derived = derived;
        servers = load.link().servers();
        limit = load.bufferBits();
    }

    @Override
    void advance(Schedule rate, double from, double to, double[] inflow) {
        System.arraycopy(backlog, 0, outflow, 0, backlog.length);
        Arrays.fill(lost, 0);
        rate.forEachSpan(from, to, (start, end, each) -> serve(inflow, servers * each, end - start));
        for (int rank = 0; rank < backlog.length; rank++) {
            outflow[rank] = Math.max(0, inflow[rank] + (outflow[rank] - backlog[rank] - lost[rank]) / (to - from));
        }
    }

    private void serve(double[] inflow, double capacity, double dt) {
        double held = sum(backlog);
        double offered = sum(inflow);
        double unlimited = next(held, offered, capacity, dt);
        if (unlimited <= limit) {
            divide(inflow, 1, capacity, dt, unlimited);
            return;
        }
        double full = dt * Math.min(1, (unlimited - limit) / (unlimited - held));
        double refused = Math.min(1, (unlimited - limit) / (offered * full));
        divide(inflow, 1, capacity, dt - full, limit);
        divide(inflow, 1 - refused, capacity, full, limit);
        for (int rank = 0; rank < lost.length; rank++) {
            lost[rank] += refused * inflow[rank] * full;
        }
    }

    /** Shares the link's next backlog among the classes. */
    private void divide(double[] inflow, double admitted, double capacity, double dt, double total) {
        double held = 0;
        double offered = 0;
        double above = 0;
        for (int rank = 0; rank < backlog.length - 1 && dt > 0; rank++) {
            held += backlog[rank];
            offered += admitted * inflow[rank];
            double downToHere = Math.max(above, Math.min(total, next(held, offered, capacity, dt)));
            backlog[rank] = downToHere - above;
            above = downToHere;
        }
        if (dt > 0) {
            backlog[backlog.length - 1] = total - above;
        }
    }

    private double next(double held, double offered, double capacity, double dt) {
        double next = law.next(held, offered, capacity, dt);
        double supply = held + offered * dt;
        if (!(next >= 0 && next <= supply * (1 + 1e-9))) {
            throw new BadInputException("fluid model " + Spelling.quote(model) + " gave a backlog of " + next
                    + " bits; it must lie from 0 to the " + supply + " bits that were there or came in");
        }
        return Math.min(next, supply);
    }

    @Override
    Map<String, Double> derived() {
        return derived;
    }
}
