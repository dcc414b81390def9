package org.twinq.traffic.internal.trace;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.twinq.traffic.internal.trace.table.Samples;

/**
 * Tells the gaps of a rate series, in which samples are missing, from the longer steps of one that is sampled unevenly.
 */
final class Spacing {
    private static final double LONG = 1.5;

    /** No sample holds for over so many of the series' longer steps. */
    private static final double LONGEST = 5;

    private final Samples samples;
    private final @Nullable Double maxGap;
    private final double step;
    private final boolean uneven;
    private final double longest;

    /** @param maxGap the user's, in seconds */
    Spacing(Samples samples, List<Samples.Sample> inOrder, @Nullable Double maxGap) {
        this.samples = samples;
        this.maxGap = maxGap;
        step = (double) samples.step();
        double[] steps = IntStream.range(1, inOrder.size())
                .filter(i -> !samples.isMissingBetween(
                        inOrder.get(i - 1).nanos(), inOrder.get(i).nanos()))
                .mapToDouble(i -> (inOrder.get(i).nanos() - inOrder.get(i - 1).nanos()) / step)
                .sorted()
                .toArray();
        long longer = Arrays.stream(steps)
                .filter(each -> each > LONG && each <= LONGEST)
                .count();
        long between = Arrays.stream(steps)
                .filter(each -> each <= LONGEST && !isWhole(each))
                .count();
        uneven = (longer >= 3 && 10 * longer > steps.length) || (between > 0 && 10 * between >= steps.length);
        longest = LONGEST * (uneven ? Math.max(1, Math.min(LONGEST, steps[(int) (0.9 * (steps.length - 1))])) : 1);
    }

    private static boolean isWhole(double steps) {
        return Math.abs(steps - Math.rint(steps)) <= 0.15;
    }

    boolean isLong(long from, long to) {
        return to - from > LONG * step;
    }

    /**
     * A step of a regular series that is a whole number of steps long has lost its samples. Any other has a late one.
     */
    boolean isGap(long from, long to) {
        if (maxGap != null) {
            return (to - from) / 1e9 > maxGap && to - from > step;
        }
        double steps = (to - from) / step;
        return isLong(from, to)
                && (steps > longest || samples.isMissingBetween(from, to) || (!uneven && isWhole(steps)));
    }
}
