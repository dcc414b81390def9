package org.twinq.core;

import java.util.Arrays;
import java.util.Objects;
import org.apache.commons.math3.stat.StatUtils;
import org.twinq.core.internal.check.Preconditions;

/**
 * What a queue did, bin by bin, whether in a packet simulation or in a fluid model. The arrays are not copied.
 *
 * @param queue the unfinished work at the end of each bin, in bits
 * @param outflow the rate at which it sent in each bin, in bits per second
 */
public record QueueSeries(double[] queue, double[] outflow) {
    /** @throws IllegalArgumentException unless both have the same number of bins, and one at least */
    public QueueSeries {
        Preconditions.require(queue.length > 0, "a series has one bin at least");
        Preconditions.require(
                queue.length == outflow.length,
                "a queue and its outflow need the same bins, but have " + queue.length + " and " + outflow.length);
    }

    /** The number of bins. */
    public int bins() {
        return queue.length;
    }

    /** The bins from index {@code from} up to {@code to}, as when a warm-up is left out. */
    public QueueSeries between(int from, int to) {
        Objects.checkFromToIndex(from, to, bins());
        return to - from == bins()
                ? this
                : new QueueSeries(Arrays.copyOfRange(queue, from, to), Arrays.copyOfRange(outflow, from, to));
    }

    /** The largest queue at the end of any bin. */
    public double maxQueue() {
        return StatUtils.max(queue);
    }
}
