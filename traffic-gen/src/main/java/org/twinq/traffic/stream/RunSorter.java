package org.twinq.traffic.stream;

/** Sorts the runs of a window together. Equal times keep the order of the runs. */
final class RunSorter {
    private final PairMerge pairs = new PairMerge();
    private final BucketSort buckets = new BucketSort();

    /** Appends the packets to {@code out}, with their hops if {@code routed}. */
    void sort(Runs runs, boolean routed, PacketBatch out) {
        int total = runs.total();
        if (total == 0) {
            return;
        }
        PacketBatch in = runs.packets();
        double firstBits = in.bits()[runs.from(0)];
        int at = out.extend(total, firstBits);
        if (in.hasOneSize()) {
            out.fillSizes(at, firstBits);
        } else {
            out.mixSizes();
        }
        if (in.hasOneSize() && !routed) {
            if (runs.count() <= PairMerge.MOST_RUNS) {
                pairs.merge(runs, out.times(), at);
            } else {
                buckets.sortTimes(runs, out.times(), at);
            }
            return;
        }
        int[] order = buckets.sortIndexed(runs, out.times(), at);
        if (!in.hasOneSize()) {
            for (int i = 0; i < total; i++) {
                out.bits()[at + i] = in.bits()[order[i]];
            }
        }
        if (routed) {
            for (int i = 0; i < total; i++) {
                out.hops()[at + i] = in.hops()[order[i]];
            }
        }
    }
}
