package org.twinq.fluid.internal.law;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.apache.commons.numbers.gamma.Erfcx;
import org.twinq.config.Parameter;
import org.twinq.config.Settings;
import org.twinq.core.Dimension;
import org.twinq.fluid.FluidQueue;
import org.twinq.fluid.LinkLoad;
import org.twinq.fluid.LinkModel;
import org.twinq.fluid.QueueLaw;
import org.twinq.traffic.stream.Dispersion;

/**
 * The expected queue when the traffic within a bin is a Brownian bridge between the bin's known ends.
 *
 * <p>With net input A and variance v, the most that any final stretch of the bin adds is M, where P(M > m) = exp(-2m(m
 * - A) / v), and the next queue is max(q + A, M). Real traffic is smooth below some time scale, and misses the sharpest
 * peaks of a Brownian path. Siegmund's correction for a path seen only at that spacing lowers M by 0.5826 standard
 * deviations of one such step.
 */
public final class DiffusionModel implements LinkModel {
    /** -ζ(1/2) / √(2π). */
    private static final double SIEGMUND = 0.5826;

    private static final double NEGLIGIBLE_EXPONENT = 40;
    private static final Parameter<OptionalDouble> DISPERSION =
            measuredOr("dispersion", Dimension.SIZE, "Variance of the data in a bin over its mean");
    private static final Parameter<OptionalDouble> SMOOTH_TIME =
            measuredOr("smooth_time", Dimension.TIME, "Time scale below which the traffic is smooth");

    @Override
    public String name() {
        return "diffusion";
    }

    @Override
    public String summary() {
        return "A point queue, plus the expected backlog that is caused by variation within a bin";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(DISPERSION, SMOOTH_TIME);
    }

    private static Parameter<OptionalDouble> measuredOr(String name, Dimension dimension, String meaning) {
        return Parameter.quantity(name, dimension, meaning)
                .map(OptionalDouble::of)
                .orWord("measured", OptionalDouble.empty())
                .orElse("measured");
    }

    @Override
    public boolean needsDispersion(Settings settings) {
        return settings.get(DISPERSION).isEmpty() || settings.get(SMOOTH_TIME).isEmpty();
    }

    @Override
    public FluidQueue open(Settings settings, LinkLoad load) {
        Dispersion dispersion = new Dispersion(
                settings.get(DISPERSION).orElseGet(() -> load.dispersion().bits()),
                settings.get(SMOOTH_TIME).orElseGet(() -> load.dispersion().smoothTime()));
        return FluidQueue.of(this, new Bridge(dispersion), load);
    }

    record Bridge(Dispersion dispersion) implements QueueLaw {
        @Override
        public double next(double backlog, double inflow, double serviceRate, double dt) {
            double net = (inflow - serviceRate) * dt;
            double point = Math.max(0, backlog + net);
            double perSecond = dispersion.bits() * inflow;
            double threshold = point + SIEGMUND * Math.sqrt(perSecond * dispersion.smoothTime());
            return Math.min(backlog + inflow * dt, point + meanExcess(threshold, net, perSecond * dt));
        }

        @Override
        public boolean spansWholeBin() {
            return true;
        }

        @Override
        public Map<String, Double> derived() {
            return Map.of("dispersion_bits", dispersion.bits(), "smooth_time_s", dispersion.smoothTime());
        }
    }

    /** The integral of P(M > m) from {@code threshold} on. */
    private static double meanExcess(double threshold, double net, double variance) {
        double exponent = 2 * threshold * (threshold - net) / variance;
        if (!(exponent < NEGLIGIBLE_EXPONENT)) {
            return 0;
        }
        double scale = Math.sqrt(variance / 2);
        return scale * Math.sqrt(Math.PI) / 2 * Math.exp(-exponent) * Erfcx.value((threshold - net / 2) / scale);
    }
}
