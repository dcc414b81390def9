package org.twinq.traffic.internal.stream;

import java.util.Arrays;
import java.util.Comparator;

/** A stable sort in linear time for times that are spread about evenly: into buckets, then by insertion. */
final class BucketSort {
    private static final int BUCKETS_PER_PACKET = 2;
    /** Insertion is quadratic within a bucket, so a fuller one is sorted by comparison first. */
    private static final int CROWD = 48;

    private int[] fill = {};
    private int[] bucketOf = {};
    private int[] order = {};

    /** Writes the sorted times from {@code at} on, and returns where in the runs each came from. */
    int[] sort(Runs runs, double[] out, int at) {
        double[] times = runs.packets().times();
        int total = runs.total();
        if (bucketOf.length < runs.packets().size()) {
            bucketOf = new int[2 * runs.packets().size()];
            order = new int[bucketOf.length];
            fill = new int[BUCKETS_PER_PACKET * bucketOf.length + 2];
        }
        if (runs.count() == 1) {
            System.arraycopy(times, runs.from(0), out, at, total);
            for (int i = 0; i < total; i++) {
                order[i] = runs.from(0) + i;
            }
            return order;
        }
        int buckets = BUCKETS_PER_PACKET * total;
        int fullest = count(runs, buckets);
        for (int run = 0; run < runs.count(); run++) {
            for (int i = runs.from(run), to = runs.to(run); i < to; i++) {
                int place = fill[bucketOf[i]]++;
                order[place] = i;
                out[at + place] = times[i];
            }
        }
        if (fullest > CROWD) {
            sortCrowds(times, buckets, out, at);
        }
        insert(out, at, total);
        return order;
    }

    /** Leaves the first place of each bucket in {@code fill}, and returns the size of the fullest. */
    private int count(Runs runs, int buckets) {
        double[] times = runs.packets().times();
        double first = Double.POSITIVE_INFINITY;
        double last = 0;
        for (int run = 0; run < runs.count(); run++) {
            first = Math.min(first, times[runs.from(run)]);
            last = Math.max(last, times[runs.to(run) - 1]);
        }
        double scale = (buckets - 1) / Math.max(last - first, 1e-200);
        Arrays.fill(fill, 0, buckets, 0);
        for (int run = 0; run < runs.count(); run++) {
            for (int i = runs.from(run), to = runs.to(run); i < to; i++) {
                int bucket = (int) ((times[i] - first) * scale);
                bucketOf[i] = bucket;
                fill[bucket]++;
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

    private void insert(double[] out, int at, int total) {
        for (int i = 1; i < total; i++) {
            double time = out[at + i];
            if (time < out[at + i - 1]) {
                int index = order[i];
                int place = i;
                do {
                    out[at + place] = out[at + place - 1];
                    order[place] = order[place - 1];
                    place--;
                } while (place > 0 && time < out[at + place - 1]);
                out[at + place] = time;
                order[place] = index;
            }
        }
    }
}
