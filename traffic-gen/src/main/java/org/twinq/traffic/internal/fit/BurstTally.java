package org.twinq.traffic.internal.fit;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.StatisticalSummary;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.util.ResizableDoubleArray;
import org.twinq.config.BadInputException;
import org.twinq.core.internal.random.Reservoir;
import org.twinq.core.internal.text.Spelling;
import org.twinq.traffic.PacketSink;

/** Cuts a trace into bursts at a given gap, and keeps what the estimates need. */
final class BurstTally implements PacketSink {
    private static final int MAX_BURSTS = 10_000_000;
    private static final int GAP_SAMPLE = 100_000;

    private final double burstGap;
    private final ResizableDoubleArray sizes = new ResizableDoubleArray();
    private final ResizableDoubleArray starts = new ResizableDoubleArray();
    private final ResizableDoubleArray ends = new ResizableDoubleArray();
    private final Reservoir gaps = new Reservoir(GAP_SAMPLE);
    private final SummaryStatistics packetBits = new SummaryStatistics();

    BurstTally(double burstGap) {
        this.burstGap = burstGap;
    }

    @Override
    public void add(double time, double bits) {
        packetBits.addValue(bits);
        int last = sizes.getNumElements() - 1;
        double gap = last < 0 ? Double.POSITIVE_INFINITY : time - ends.getElement(last);
        if (gap > burstGap) {
            if (last == MAX_BURSTS) {
                throw new BadInputException(
                        "over the limit of " + Spelling.count(MAX_BURSTS, "burst") + "; give a longer --gap");
            }
            sizes.addElement(1);
            starts.addElement(time);
            ends.addElement(time);
            return;
        }
        sizes.setElement(last, sizes.getElement(last) + 1);
        ends.setElement(last, time);
        gaps.accept(gap);
    }

    @Override
    public boolean hasRoom() {
        return true;
    }

    double[] sizes() {
        return sizes.getElements();
    }

    double start(int burst) {
        return starts.getElement(burst);
    }

    double end(int burst) {
        return ends.getElement(burst);
    }

    /** The silence after each burst but the last. */
    double[] pauses() {
        return IntStream.range(1, sizes.getNumElements())
                .mapToDouble(burst -> start(burst) - end(burst - 1))
                .toArray();
    }

    /** A uniform sample of the gaps within bursts. */
    double[] gaps() {
        return gaps.sorted();
    }

    double meanGap() {
        return gaps.mean();
    }

    StatisticalSummary packetBits() {
        return packetBits;
    }
}
