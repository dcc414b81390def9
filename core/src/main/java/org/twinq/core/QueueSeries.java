package org.twinq.core;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/** A queue at the end of each bin and the outflow that goes with it, over the bins that are judged. */
public record QueueSeries(double[] queue, double[] outflow) {
    public QueueSeries between(int from, int to) {
        return from == 0 && to == queue.length
                ? this
                : new QueueSeries(Arrays.copyOfRange(queue, from, to), Arrays.copyOfRange(outflow, from, to));
    }

    public double maxQueue() {
        return StatUtils.max(queue);
    }

    /** The root-mean-square gap between the queues, over this one's maximum. Not finite if that is zero. */
    public double errorRelativeToMax(QueueSeries model) {
        return MathArrays.distance(queue, model.queue) / Math.sqrt(queue.length) / maxQueue();
    }

    public double maxOccupancyError(QueueSeries model) {
        return Math.abs(maxQueue() - model.maxQueue()) / maxQueue();
    }

    /** Over the bins in which this series has an outflow, since the others would divide by zero. */
    public double meanRelativeOutflowError(QueueSeries model) {
        return IntStream.range(0, outflow.length)
                .filter(bin -> outflow[bin] != 0)
                .mapToDouble(bin -> Math.abs(model.outflow[bin] - outflow[bin]) / outflow[bin])
                .average()
                .orElse(Double.NaN);
    }

    public double globalRelativeError(QueueSeries model) {
        return MathArrays.distance(outflow, model.outflow) / MathArrays.safeNorm(outflow);
    }

    public double maxDelayGap(QueueSeries model, double capacity) {
        return MathArrays.distanceInf(queue, model.queue) / capacity;
    }

    public long zeroOutflowBins() {
        return Arrays.stream(outflow).filter(rate -> rate == 0).count();
    }
}
