package org.twinq.des.internal.lindley;

import java.util.List;
import org.twinq.core.Link;
import org.twinq.core.Network;
import org.twinq.core.TimeGrid;
import org.twinq.core.internal.delay.DelayHistogram;
import org.twinq.core.internal.delay.DelayTally;
import org.twinq.core.internal.series.Sorted;
import org.twinq.des.internal.link.PacketSimulation;
import org.twinq.des.internal.meter.HopRecord;
import org.twinq.des.internal.meter.Measuring;
import org.twinq.des.internal.meter.PacketTotals;
import org.twinq.des.internal.server.Ties;
import org.twinq.traffic.stream.PacketBatch;

/**
 * Lindley's recursion for the thesis's case: one flow into one unlimited FIFO link of constant rate. It runs over a
 * bin's packets at once, in the form where a wait is a running maximum, which needs no branch.
 */
public final class PlainQueue implements PacketSimulation {
    private final TimeGrid grid;
    private final double warmup;
    private final double rate;
    private final double[] offered;
    private final double[] queue;
    private final double[] sent;
    private final DelayTally delays;
    private PacketTotals totals = PacketTotals.NONE;
    private int bin;
    private double carriedOver;
    /** The backlog is {@code work} less what the link can send from {@code origin} on. */
    private double origin;

    private double work;

    public PlainQueue(Link link, Measuring measuring) {
        grid = measuring.grid();
        warmup = measuring.warmup();
        delays = measuring.newTally();
        rate = link.capacity(0, grid.horizon());
        offered = new double[grid.bins()];
        queue = new double[grid.bins()];
        sent = new double[grid.bins()];
        work = link.initialQueue();
        carriedOver = work;
    }

    public static boolean covers(Network network) {
        Link link = network.links().get(0);
        return network.links().size() == 1
                && !network.hasLatency()
                && FifoLink.covers(network, 0)
                && link.rate().isConstant()
                && !link.buffer().isLimited();
    }

    @Override
    public void accept(PacketBatch batch) {
        double[] times = batch.times();
        for (int from = 0, to; from < batch.size(); from = to) {
            sampleUpTo(grid.binOf(times[from]));
            double end = grid.edge(bin + 1);
            to = Sorted.firstAtLeast(times, from, batch.size(), times[from] < warmup ? Math.min(end, warmup) : end);
            PacketTotals served = serve(times, batch.bits(), from, to);
            offered[bin] += served.bits();
            delays.addToBin(bin, served.delaySum(), (double) served.packets());
            if (times[from] >= warmup) {
                totals = totals.plus(served);
            }
        }
    }

    private PacketTotals serve(double[] times, double[] sizes, int from, int to) {
        double base = times[from];
        double perBit = 1 / rate;
        double inherited = (origin - base) + work * perBit;
        // Slack is how far a packet arrives behind a link that has been busy since base.
        // Its wait is the largest slack so far, less its own.
        // Doubles of zero or more order as their bit patterns do, and a maximum of those is several times as fast.
        long largest = Double.doubleToRawLongBits(Math.max(0, inherited));
        double bits = 0;
        double waits = 0;
        double longest = 0;
        DelayHistogram histogram = delays.histogram(bin);
        for (int i = from; i < to; i++) {
            double slack = (times[i] - base) - bits * perBit;
            largest = Math.max(largest, Double.doubleToRawLongBits(slack));
            double wait = Double.longBitsToDouble(largest) - slack;
            waits += wait;
            bits += sizes[i];
            double delay = wait + sizes[i] * perBit;
            histogram.add(delay, 1);
            if (delay > longest) {
                longest = delay;
            }
        }
        double largestSlack = Double.longBitsToDouble(largest);
        if (largestSlack > inherited) {
            origin = base;
            work = largestSlack * rate;
        }
        work += bits;
        return new PacketTotals(to - from, bits, 0, 0, waits + bits * perBit, longest);
    }

    private void sampleUpTo(int target) {
        for (; bin < target; bin++) {
            double end = grid.edge(bin + 1);
            double supply = carriedOver + offered[bin];
            queue[bin] =
                    Ties.DIRECT.due(origin + work / rate) <= end ? 0 : Math.min(supply, work - (end - origin) * rate);
            sent[bin] = supply - queue[bin];
            carriedOver = queue[bin];
        }
    }

    @Override
    public boolean gainsFromOverlap() {
        return false;
    }

    @Override
    public List<HopRecord> finish() {
        sampleUpTo(grid.bins());
        delays.reach(totals.longestDelay());
        return List.of(new HopRecord(offered, new double[grid.bins()], queue, sent, totals, delays, null));
    }
}
