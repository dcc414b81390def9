package org.twinq.fluid.internal.theory;

import java.util.function.DoubleUnaryOperator;
import org.twinq.core.internal.random.Reservoir;
import org.twinq.core.internal.series.Sorted;

/** The diffusion model of an edge node that packs packets into containers, in three readings of Kuaban et al. */
public enum AssemblyModel {
    /** The variance of a compound sum, and containers that leave short because the last packet did not fit. */
    DIFFUSION,
    /** The variance of a compound sum, and containers that leave full. */
    DIFFUSION_FULL,
    /** As published: the variance of count times size, and containers that leave full. */
    PUBLISHED;

    /**
     * What the model knows of the traffic.
     *
     * @param count the mean number of packets in a period
     * @param sizes of the packets
     */
    public record Offered(double period, double count, double countVariance, Reservoir sizes) {}

    /**
     * The laws of the time between containers and of their fill.
     *
     * @param capacity infinite where only the deadline sends
     * @param deadline infinite where only a full container is sent
     * @param shortBy the probability that a container sent for its size has at least the given room left
     */
    public record Prediction(FirstPassage filling, double capacity, double deadline, DoubleUnaryOperator shortBy) {
        public double deadlineShare() {
            return Double.isInfinite(deadline) ? 0 : 1 - filling.reachedBy(deadline);
        }

        /** The distribution function of the time between containers. */
        public double intervalUpTo(double time) {
            return time >= deadline ? 1 : filling.reachedBy(time);
        }

        /** The distribution function of a container's fill. The diffusion's mass below zero counts as empty. */
        public double fillUpTo(double bits) {
            double byDeadline = Double.isInfinite(deadline) || bits < 0 ? 0 : filling.stillBelow(bits, deadline);
            return byDeadline
                    + (Double.isInfinite(capacity)
                            ? 0
                            : (1 - deadlineShare()) * shortBy.applyAsDouble(capacity - bits));
        }
    }

    public Prediction predict(Offered offered, double capacity, double deadline) {
        double count = offered.count();
        double size = offered.sizes().mean();
        double countVariance = offered.countVariance();
        double sizeVariance = offered.sizes().variance();
        double variance = countVariance * size * size
                + sizeVariance * (this == PUBLISHED ? countVariance + count * count : count);
        // The room left is the part that fits of the packet across the barrier, which is a length-biased one.
        double meanRoom = this == DIFFUSION ? (sizeVariance + size * size) / (2 * size) : 0;
        FirstPassage filling =
                new FirstPassage(count * size / offered.period(), variance / offered.period(), capacity - meanRoom);
        return new Prediction(
                filling,
                capacity,
                deadline,
                this == DIFFUSION ? roomLeft(offered.sizes().sorted()) : room -> room <= 0 ? 1 : 0);
    }

    /** P(room left >= r) = E max(size - r, 0) / E size. */
    private static DoubleUnaryOperator roomLeft(double[] sizes) {
        double[] sumFrom = new double[sizes.length + 1];
        for (int i = sizes.length - 1; i >= 0; i--) {
            sumFrom[i] = sumFrom[i + 1] + sizes[i];
        }
        return room -> {
            int first = Sorted.firstAtLeast(sizes, 0, sizes.length, room);
            return room <= 0 ? 1 : (sumFrom[first] - room * (sizes.length - first)) / sumFrom[0];
        };
    }
}
