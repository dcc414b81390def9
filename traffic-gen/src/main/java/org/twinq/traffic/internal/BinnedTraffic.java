package org.twinq.traffic.internal;

import java.util.Arrays;
import org.twinq.core.TimeGrid;
import org.twinq.core.internal.series.Tape;
import org.twinq.traffic.RateSink;

/** One flow's traffic as bits in each bin. */
public final class BinnedTraffic implements RateSink {
    private final TimeGrid grid;
    private final double[] bits;
    private double packets;

    public BinnedTraffic(TimeGrid grid) {
        this.grid = grid;
        this.bits = new double[grid.bins()];
    }

    @Override
    public void add(double from, double to, double count, double amount) {
        int bin = grid.binOf(Math.max(0, from));
        if (bin == bits.length || to < 0) {
            return;
        }
        if (from >= 0 && to <= grid.edge(bin + 1)) {
            addTo(bin, count, amount);
            return;
        }
        double perSecond = 1 / (to - from);
        for (double at = Math.max(0, from); at < to && bin < bits.length; bin++) {
            double end = Math.min(to, grid.edge(bin + 1));
            double part = (end - at) * perSecond;
            addTo(bin, part * count, part * amount);
            at = end;
        }
    }

    public void addTo(int bin, double count, double amount) {
        bits[bin] += amount;
        packets += count;
    }

    public void writeTo(Tape tape) {
        tape.put(packets).putSums(bits);
    }

    public void addFrom(Tape tape) {
        packets += tape.take();
        tape.addTo(bits);
    }

    public TimeGrid grid() {
        return grid;
    }

    public double packets() {
        return packets;
    }

    public double totalBits() {
        return Arrays.stream(bits).sum();
    }

    /** The mean rate in each bin of a grid whose bins are whole numbers of these. */
    public double[] rates(TimeGrid coarse) {
        int parts = (int) Math.round(coarse.dt() / grid.dt());
        double[] rates = new double[coarse.bins()];
        for (int bin = 0; bin < rates.length; bin++) {
            double sum = 0;
            for (int part = bin * parts; part < (bin + 1) * parts; part++) {
                sum += bits[part];
            }
            rates[bin] = sum / coarse.dt();
        }
        return rates;
    }
}
