package org.twinq.traffic.internal.bursts;

import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.twinq.core.Distribution;
import org.twinq.core.Seeds;

/**
 * How many packets a viewing sends beyond its length times the rate of an endless one. It opens with a burst, where a
 * random instant would mostly fall in a pause, and it cuts its last burst off.
 *
 * <p>That is a renewal function, which has no closed form for these laws. It is estimated once, from viewings drawn
 * with a fixed seed, to a standard error of 0.01% of a viewing's packets, or about 0.1% where the effort runs out
 * first. The control variate is the sum over whole bursts of the packets less their time's worth, whose mean is zero by
 * Wald's identity.
 */
final class ViewingExcess {
    private static final double STANDARD_ERROR = 1e-4;
    private static final int FEWEST_VIEWINGS = 100;
    // Effort is counted in draws of a gap.
    private static final long LEAST_EFFORT = 1_000_000;
    private static final long MOST_EFFORT = 20_000_000;
    private static final int EFFORT_OF_A_BURST = 10;
    /** The later gaps of a longer burst are taken at their mean. */
    private static final int MOST_GAPS = 10_000;

    private final Distribution length;
    private double packets = Double.NaN;

    ViewingExcess(Distribution length) {
        this.length = length;
    }

    synchronized double packets(BurstTraffic traffic) {
        if (Double.isNaN(packets)) {
            packets = new Sample(traffic, length).estimate();
        }
        return packets;
    }

    private static final class Sample {
        private final UniformRandomProvider random = Seeds.generator(0);
        private final SimpleRegression excessByControl = new SimpleRegression();
        private final SummaryStatistics excess = new SummaryStatistics();
        private final BurstTraffic traffic;
        private final Distribution length;
        private final ContinuousSampler sizes;
        private final ContinuousSampler gaps;
        private final ContinuousSampler pauses;
        private final double rate;
        private long effort;
        private double sent;

        Sample(BurstTraffic traffic, Distribution length) {
            this.traffic = traffic;
            this.length = length;
            sizes = traffic.packetsPerBurst().on(random);
            gaps = traffic.gap().on(random);
            pauses = traffic.pause().on(random);
            rate = traffic.packetsPerBurst().mean() / traffic.cycle();
        }

        double estimate() {
            double burstEffort = EFFORT_OF_A_BURST
                    + (traffic.gap().kind() == Distribution.Kind.OTHER
                            ? Math.min(MOST_GAPS, traffic.packetsPerBurst().mean())
                            : 0);
            // The excess of a long viewing has settled, but for its phase where bursts are evenly spaced.
            double mostCycles = MOST_EFFORT / burstEffort / FEWEST_VIEWINGS;
            ContinuousSampler lengths = length.on(random);
            do {
                view(Math.min(lengths.sample(), traffic.cycle() * (mostCycles + random.nextDouble())));
            } while (excess.getN() < FEWEST_VIEWINGS
                    || effort < LEAST_EFFORT
                    || (effort < MOST_EFFORT && standardError() > STANDARD_ERROR * (rate * length.mean() + mean())));
            return mean();
        }

        /** A control that varies by rounding alone would be fitted to anything. */
        private boolean isControlled() {
            return Math.sqrt(excessByControl.getXSumSquares() / excess.getN())
                    > 1e-6 * traffic.packetsPerBurst().mean();
        }

        private double mean() {
            return isControlled() ? excessByControl.getIntercept() : excess.getMean();
        }

        private double standardError() {
            return Math.sqrt(
                    (isControlled() ? excessByControl.getMeanSquareError() : excess.getVariance()) / excess.getN());
        }

        private void view(double seconds) {
            // A burst that opens just as the viewing ends is not sent, whichever way the sum rounds.
            double cut = seconds * (1 - 1e-12);
            double start = 0;
            double drawn = 0;
            sent = 0;
            effort++;
            while (start < cut) {
                long size = (long) sizes.sample();
                drawn += size;
                start = send(start, size, cut) + pauses.sample();
                effort += EFFORT_OF_A_BURST;
            }
            excess.addValue(sent - rate * seconds);
            excessByControl.addData(drawn - rate * start, sent - rate * seconds);
        }

        /** Counts the burst's packets before the cut, and returns when it would end without one. */
        private double send(double start, long size, double cut) {
            Distribution gap = traffic.gap();
            double time = start;
            long left = size;
            while (gap.kind() == Distribution.Kind.OTHER && left > 1 && size - left < MOST_GAPS && time < cut) {
                sent++;
                left--;
                effort++;
                time += gaps.sample();
            }
            double end = time
                    + (gap.kind() == Distribution.Kind.OTHER ? gap.mean() * (left - 1.0) : gap.sum(left - 1, random));
            sent += time < cut ? new Burst(time, end, cut, left, 0).expectedPackets(gap) : 0;
            return end;
        }
    }
}
