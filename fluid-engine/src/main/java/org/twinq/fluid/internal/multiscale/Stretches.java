package org.twinq.fluid.internal.multiscale;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.twinq.core.internal.series.Sorted;
import org.twinq.traffic.signature.Signature;

/** A sample cut into overlapping stretches as long as a bin, in the order of their volume. */
final class Stretches {
    /** @param mean and {@code least} are bits in a step */
    record Stretch(double[] segment, int start, double mean, double least) {}

    private static final int MOST_IN_A_SEGMENT = 2000;

    private final Signature.Sample sample;
    private final int length;
    private final List<Stretch> byVolume = new ArrayList<>();
    private final double[] means;

    /** @param length in steps. A segment that is shorter is repeated. */
    Stretches(Signature.Sample sample, int length) {
        this.sample = sample;
        this.length = length;
        int stride = Math.max(1, Math.max(length / 2, sample.segments()[0].length / MOST_IN_A_SEGMENT));
        for (double[] segment : sample.segments()) {
            for (int start = 0; start == 0 || start + length <= segment.length; start += stride) {
                add(segment, start);
            }
            // The last steps may hold all the traffic that there is.
            if (length < segment.length && (segment.length - length) % stride != 0) {
                add(segment, segment.length - length);
            }
        }
        if (byVolume.isEmpty()) {
            byVolume.add(new Stretch(new double[] {1}, 0, 1, 1));
        }
        byVolume.sort(Comparator.comparingDouble(Stretch::mean));
        means = byVolume.stream().mapToDouble(Stretch::mean).toArray();
    }

    private void add(double[] segment, int start) {
        double sum = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0, at = start; i < length; i++, at = at + 1 == segment.length ? 0 : at + 1) {
            sum += segment[at];
            least = segment[at] < least ? segment[at] : least;
        }
        if (sum > 0) {
            byVolume.add(new Stretch(segment, start, sum / length, least));
        }
    }

    Signature.Sample sample() {
        return sample;
    }

    int count() {
        return means.length;
    }

    double lightest() {
        return means[0];
    }

    double heaviest() {
        return means[means.length - 1];
    }

    /** So many stretches, or all, whose means are nearest in ratio to the given one. */
    List<Stretch> nearest(double mean, int wanted) {
        int from = Sorted.firstAtLeast(means, 0, means.length, mean);
        int to = from;
        while (to - from < Math.min(wanted, means.length)) {
            if (to == means.length || (from > 0 && mean / means[from - 1] < means[to] / mean)) {
                from--;
            } else {
                to++;
            }
        }
        return byVolume.subList(from, to);
    }

    /**
     * How far the rate swings within a bin of this mean, as the standard deviation of its sixteenths over that mean.
     */
    double swing(double mean) {
        double[] scaled = new double[length];
        int part = Math.max(1, length / 16);
        return nearest(mean, 5).stream()
                .mapToDouble(stretch -> {
                    scale(stretch, mean, scaled);
                    return Math.sqrt(StatUtils.variance(IntStream.range(0, length / part)
                                    .mapToDouble(i -> StatUtils.sum(scaled, i * part, part) / part)
                                    .toArray()))
                            / mean;
                })
                .min()
                .orElseThrow();
    }

    /**
     * Writes a stretch, scaled to a mean. More load is taken to be more users, so the swings grow as its square root,
     * as far as no step then falls below zero.
     */
    void scale(Stretch stretch, double mean, double[] out) {
        double swing = Math.min(
                Math.sqrt(mean / stretch.mean()), mean / Math.max(Double.MIN_NORMAL, stretch.mean() - stretch.least()));
        double base = mean - swing * stretch.mean();
        double[] segment = stretch.segment();
        for (int i = 0, at = stretch.start(); i < length; i++, at = at + 1 == segment.length ? 0 : at + 1) {
            double volume = base + swing * segment[at];
            out[i] = volume > 0 ? volume : 0;
        }
    }
}
