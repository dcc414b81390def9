package org.twinq.traffic.stream;

import java.util.Arrays;
import java.util.Comparator;

/**
 * A stable sort in linear time for times that are spread about evenly: into as many buckets as times, then by
 * insertion.
 */
final class BucketSort {

    /** Insertion is quadratic within a bucket, so a fuller one is sorted by comparison first. */
    private static final int CROWD = 48;

    private int[] fill = {};
    private int[] order = {};
    private double first;
    private double scale;

    /** Writes the sorted times from {@code at} on. */
    void sortTimes(Runs runs, double[] out, int at) {
        double[] times = runs.packets().times();
        int end = at + runs.total();
        boolean crowded = count(runs) > CROWD;
        for (int run = 0; run < runs.count(); run++) {
            for (int i = runs.from(run), to = runs.to(run); i < to; i++) {
                out[at + fill[bucket(times[i])]++] = times[i];
            }
        }
        if (crowded) {
            Arrays.sort(out, at, end);
            return;
        }
        // One pass of bubble sort, without branches as in PairMerge, settles most buckets and leaves insertion little
        // to mispredict.
        long carried = Double.doubleToRawLongBits(out[at]);
        for (int i = at + 1; i < end; i++) {
            long next = Double.doubleToRawLongBits(out[i]);
            long excess = (carried - next) & ~((carried - next) >> 63);
            out[i - 1] = Double.longBitsToDouble(carried - excess);
            carried = next + excess;
        }
        out[end - 1] = Double.longBitsToDouble(carried);
        insert(out, at, runs.total(), false);
    }

    /** Writes the sorted times from {@code at} on, and returns where in the runs each came from. */
    int[] sortIndexed(Runs runs, double[] out, int at) {
        double[] times = runs.packets().times();
        int total = runs.total();
        if (order.length < total) {
            order = new int[2 * total];
        }
        if (runs.count() == 1) {
            System.arraycopy(times, runs.from(0), out, at, total);
            for (int i = 0; i < total; i++) {
                order[i] = runs.from(0) + i;
            }
            return order;
        }
        boolean crowded = count(runs) > CROWD;
        for (int run = 0; run < runs.count(); run++) {
            for (int i = runs.from(run), to = runs.to(run); i < to; i++) {
                int place = fill[bucket(times[i])]++;
                order[place] = i;
                out[at + place] = times[i];
            }
        }
        if (crowded) {
            sortCrowds(times, total, out, at);
        }
        insert(out, at, total, true);
        return order;
    }

    private int bucket(double time) {
        return (int) ((time - first) * scale);
    }

    /** Leaves the first place of each bucket in {@code fill}, and returns the size of the fullest. */
    private int count(Runs runs) {
        double[] times = runs.packets().times();
        int buckets = runs.total();
        double last = 0;
        first = Double.POSITIVE_INFINITY;
        for (int run = 0; run < runs.count(); run++) {
            first = Math.min(first, times[runs.from(run)]);
            last = Math.max(last, times[runs.to(run) - 1]);
        }
        scale = (buckets - 1) / Math.max(last - first, 1e-200);
        if (fill.length < buckets) {
            fill = new int[2 * buckets];
        }
        Arrays.fill(fill, 0, buckets, 0);
        for (int run = 0; run < runs.count(); run++) {
            for (int i = runs.from(run), to = runs.to(run); i < to; i++) {
                fill[bucket(times[i])]++;
            }
        }
        int fullest = 0;
        for (int bucket = 0, place = 0; bucket < buckets; bucket++) {
            int size = fill[bucket];
            fill[bucket] = place;
            place += size;
            fullest = Math.max(fullest, size);
        }
        return fullest;
    }

    private void sortCrowds(double[] times, int buckets, double[] out, int at) {
        for (int bucket = 0, from = 0; bucket < buckets; from = fill[bucket++]) {
            if (fill[bucket] - from > CROWD) {
                int place = from;
                for (int index : Arrays.stream(order, from, fill[bucket])
                        .boxed()
                        .sorted(Comparator.comparingDouble(i -> times[i]))
                        .toList()) {
                    order[place] = index;
                    out[at + place++] = times[index];
                }
            }
        }
    }

    private void insert(double[] out, int at, int total, boolean indexed) {
        for (int i = 1; i < total; i++) {
            for (int place = i; place > 0 && out[at + place] < out[at + place - 1]; place--) {
                double time = out[at + place];
                out[at + place] = out[at + place - 1];
                out[at + place - 1] = time;
                if (indexed) {
                    int index = order[place];
                    order[place] = order[place - 1];
                    order[place - 1] = index;
                }
            }
        }
    }
}
