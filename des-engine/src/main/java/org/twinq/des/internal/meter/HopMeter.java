package org.twinq.des.internal.meter;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.twinq.core.TimeGrid;
import org.twinq.des.internal.server.Server;
import org.twinq.des.internal.server.Ties;

/**
 * Measures the arrivals, queue, outflow and delays of one hop. Whole packets and the parts in service are kept apart,
 * so an empty queue is exactly 0.
 */
public final class HopMeter {
    private final TimeGrid grid;
    private final double warmup;
    private final Ties ties;
    private final boolean forwarded;
    private final DelayMeter delays;
    // One slot past the bins takes what happens after the horizon.
    private final double[] admitted;
    private final double[] refused;
    private final double[] completed;
    private final double[] partlySent;
    private double initialQueue;
    private int arrivalBin = -1;
    private double arrivalBinEnd;
    private int finishBin;
    private double finishBinStart;
    private double finishBinEnd;
    private long packets;
    private double bits;
    private long droppedPackets;
    private double droppedBits;
    private double delaySum;
    private double recentDelays;
    private double longestDelay;

    /** @param forwarded whether the packets come from another link */
    public HopMeter(Measuring measuring, Ties ties, boolean forwarded) {
        this.ties = ties;
        this.forwarded = forwarded;
        grid = measuring.grid();
        warmup = measuring.warmup();
        delays = new DelayMeter(measuring);
        admitted = new double[grid.bins() + 1];
        refused = new double[grid.bins() + 1];
        completed = new double[grid.bins() + 1];
        partlySent = new double[grid.bins()];
        finishBinEnd = end(0);
    }

    /** Starts an idle server on work that is there at time zero and is no packet. */
    public void preload(Server server, double work) {
        initialQueue = work;
        server.accept(0, work);
        credit(work, server);
    }

    public void admit(double arrival, double size) {
        double time = booked(arrival);
        if (time >= arrivalBinEnd) {
            arrivalBin = grid.binOf(time);
            arrivalBinEnd = end(arrivalBin);
            delaySum += recentDelays;
            recentDelays = 0;
        }
        admitted[arrivalBin] += size;
        if (time >= warmup) {
            packets++;
            bits += size;
        }
    }

    public void drop(double arrival, double size) {
        double time = booked(arrival);
        refused[grid.binOf(time)] += size;
        if (time >= warmup) {
            droppedPackets++;
            droppedBits += size;
        }
    }

    /** Books the last packet given to {@code server}. Packets are booked in the order they finish. */
    public void serve(double arrival, double size, Server server) {
        double time = booked(arrival);
        double delay = server.since(arrival);
        delays.add(time, delay);
        if (time >= warmup) {
            recentDelays += delay;
            if (delay > longestDelay) {
                longestDelay = delay;
            }
        }
        credit(size, server);
    }

    /** A forwarded packet's time is a sum, which rounding can leave just short of the edge that it lies on. */
    private double booked(double arrival) {
        return forwarded ? ties.justAfter(arrival) : arrival;
    }

    private void credit(double size, Server server) {
        if (server.due() > finishBinEnd) {
            finishBin = server.due() > grid.horizon() ? grid.bins() : grid.binsBefore(server.due()) - 1;
            finishBinStart = grid.edge(finishBin);
            finishBinEnd = end(finishBin);
        }
        completed[finishBin] += size;
        if (server.start() < finishBinStart) {
            for (int edge = finishBin; edge > 0 && ties.due(grid.edge(edge)) > server.start(); edge--) {
                partlySent[edge - 1] += size - server.unsent(size, server.backlog(grid.edge(edge)));
            }
        }
    }

    private double end(int bin) {
        return bin < grid.bins() ? grid.edge(bin + 1) : Double.POSITIVE_INFINITY;
    }

    public HopRecord toRecord(HopRecord.@Nullable Latency latency) {
        double[] queue = new double[grid.bins()];
        double[] sent = new double[grid.bins()];
        delays.tally().reach(longestDelay);
        double held = initialQueue;
        double turnover = held;
        for (int bin = 0; bin < queue.length; bin++) {
            held += admitted[bin] - completed[bin];
            turnover += admitted[bin];
            // Sizes that are not whole bits, as a plug-in's may be, leave a residue.
            if (held < 0.5 && held < 1e-11 * turnover) {
                held = 0;
            }
            queue[bin] = Math.max(0, held - partlySent[bin]);
            sent[bin] = completed[bin] + (partlySent[bin] - (bin == 0 ? 0 : partlySent[bin - 1]));
        }
        return new HopRecord(
                Arrays.copyOf(MathArrays.ebeAdd(admitted, refused), grid.bins()),
                Arrays.copyOf(refused, grid.bins()),
                queue,
                sent,
                new PacketTotals(
                        packets + droppedPackets,
                        bits + droppedBits,
                        droppedPackets,
                        droppedBits,
                        delaySum + recentDelays,
                        longestDelay),
                delays.tally(),
                latency);
    }
}
