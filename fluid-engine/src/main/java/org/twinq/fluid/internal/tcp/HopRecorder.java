package org.twinq.fluid.internal.tcp;

import java.util.HashMap;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinq.core.TimeGrid;
import org.twinq.core.internal.delay.DelayHistogram;
import org.twinq.fluid.BinDelay;
import org.twinq.fluid.internal.network.HopSeries;

/** Gathers the steps of one route's classes at one link into bins. */
final class HopRecorder {
    private final TimeGrid grid;
    private final UserClass.Passage[] passages;

    /** The link, if its initial queue counts toward this hop. */
    private final @Nullable SharedQueue preloaded;

    private final HopSeries series;
    private DelayHistogram delays = new DelayHistogram();
    private double admitted;
    private double delaySum;

    HopRecorder(TimeGrid grid, List<UserClass.Passage> passages, @Nullable SharedQueue preloaded) {
        this.grid = grid;
        this.passages = passages.toArray(UserClass.Passage[]::new);
        this.preloaded = preloaded;
        int bins = grid.bins();
        series = new HopSeries(
                new double[bins],
                new double[bins],
                new double[bins],
                new double[bins],
                preloaded == null ? 0 : preloaded.initialLeft(),
                new HashMap<>());
    }

    HopSeries series() {
        return series;
    }

    void addStep(int bin) {
        double bits = 0;
        for (UserClass.Passage passage : passages) {
            series.inflow()[bin] += passage.arriving / grid.dt();
            series.outflow()[bin] += passage.leaving / grid.dt();
            series.lost()[bin] += passage.lost;
            bits += passage.arriving - passage.lost;
        }
        series.outflow()[bin] += preloaded == null ? 0 : preloaded.initialSent() / grid.dt();
        if (bits > 0) {
            admitted += bits;
            delaySum += bits * passages[0].delay;
            delays.add(passages[0].delay, bits);
        }
    }

    void closeBin(int bin) {
        series.queue()[bin] = Stream.of(passages)
                        .mapToDouble(passage -> passage.backlog)
                        .sum()
                + (preloaded == null ? 0 : preloaded.initialLeft());
        if (admitted > 0) {
            series.delays().put(bin, BinDelay.of(delaySum / admitted, delays::quantiles));
            delays = new DelayHistogram();
            admitted = 0;
            delaySum = 0;
        }
    }
}
