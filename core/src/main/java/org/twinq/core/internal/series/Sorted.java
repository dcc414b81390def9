package org.twinq.core.internal.series;

import java.util.Arrays;

/** Searches in ascending arrays that may hold equal values, where {@link Arrays#binarySearch} picks any of them. */
public final class Sorted {
    private Sorted() {}

    /**
     * The first index from {@code from} whose value is at least {@code key}, or {@code to} if there is none before it.
     */
    public static int firstAtLeast(double[] values, int from, int to, double key) {
        if (from == to || values[to - 1] < key) {
            return to;
        }
        int low = from;
        int high = to - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (values[middle] < key) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
