package org.twinq.traffic.internal.stream;

/**
 * Merges a few runs of bare times, two at once. Which run comes next is a coin toss that a processor cannot predict, so
 * the inner loop has no branch on it: times of zero or more order as their bit patterns do, and the sign of a
 * difference of those picks the smaller.
 */
final class PairMerge {
    private double[] scratch = {};
    private int[] starts = {};
    private int[] ends = {};

    /** Writes the merged times from {@code at} on. */
    void merge(Runs runs, double[] out, int at) {
        int count = runs.count();
        if (starts.length < count) {
            starts = new int[count];
            ends = new int[count];
        }
        if (scratch.length < runs.packets().size()) {
            scratch = new double[2 * runs.packets().size()];
        }
        for (int run = 0; run < count; run++) {
            starts[run] = runs.from(run);
            ends[run] = runs.to(run);
        }
        double[] from = runs.packets().times();
        double[] to = scratch;
        for (; count > 2; count = (count + 1) / 2) {
            for (int run = 0, place = 0; run < count; run += 2) {
                int end = mergePair(from, run, count, to, place);
                starts[run / 2] = place;
                ends[run / 2] = end;
                place = end;
            }
            double[] spare = from;
            from = to;
            to = spare;
        }
        mergePair(from, 0, count, out, at);
    }

    /** Merges a run with the next, if there is one, and returns the end of what it wrote. */
    private int mergePair(double[] in, int run, int count, double[] out, int at) {
        int a = starts[run];
        int aLast = ends[run] - 1;
        int b = run + 1 < count ? starts[run + 1] : 0;
        int bLast = run + 1 < count ? ends[run + 1] - 1 : -1;
        int end = at + (aLast - a + 1) + (bLast - b + 1);
        int front = at;
        int back = end - 1;
        // Working from both ends gives the processor two independent chains of loads. Neither can leave a run
        // within as many steps as the shorter one has times.
        for (int steps; (steps = Math.min(aLast - a + 1, bLast - b + 1)) > 0; front += steps, back -= steps) {
            for (int i = 0; i < steps; i++) {
                long x = Double.doubleToRawLongBits(in[a]);
                long excess = Double.doubleToRawLongBits(in[b]) - x;
                int takesB = (int) (excess >>> 63);
                out[front + i] = Double.longBitsToDouble(x + (excess & (excess >> 63)));
                a += 1 - takesB;
                b += takesB;

                long y = Double.doubleToRawLongBits(in[bLast]);
                long lead = y - Double.doubleToRawLongBits(in[aLast]);
                int takesA = (int) (lead >>> 63);
                out[back - i] = Double.longBitsToDouble(y - (lead & (lead >> 63)));
                aLast -= takesA;
                bLast -= 1 - takesA;
            }
        }
        System.arraycopy(in, a <= aLast ? a : b, out, front, back - front + 1);
        return end;
    }
}
