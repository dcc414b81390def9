package org.twinq.fluid.internal.multiscale;

import org.twinq.core.Buffer;

/** Makes up one class's traffic in a bin, in fine steps. */
final class FineTraffic {
    private final Stretches stretches;
    private final int parts;
    private final double dispersion;
    private final double steady;
    private final double perBit;

    /** The part of the packets that a full buffer still takes. */
    private final double slipping;

    private final double[] coarse;
    private final double[] volumes;

    /**
     * @param steps of the signature in a bin
     * @param parts into which each is cut
     */
    FineTraffic(Stretches stretches, int steps, int parts, double dispersion, Buffer buffer) {
        steady = stretches.sample().packets(0);
        perBit = stretches.sample().packets(parts) - steady;
        slipping = buffer.countsBits() ? stretches.sample().smallShare() : 0;
        this.stretches = stretches;
        this.parts = parts;
        this.dispersion = dispersion;
        coarse = new double[steps];
        volumes = parts == 1 ? coarse : new double[steps * parts];
    }

    /** The bits in each fine step, as {@link #fill} last left them. */
    double[] volumes() {
        return volumes;
    }

    double packetBits() {
        return stretches.sample().packetBits();
    }

    /** The variance of a fine step's bits, over their mean. */
    double dispersion() {
        return dispersion;
    }

    /**
     * A number in proportion to the packets that the buffer takes of a fine step's bits.
     *
     * @param admitted the fraction of those bits that it takes
     */
    double packets(double bits, double admitted) {
        return (steady + perBit * bits) * (admitted + (1 - admitted) * slipping);
    }

    /**
     * @param mean and {@code limit} are bits in a step of the signature
     * @param noise where in the random numbers to start
     */
    void fill(Stretches.Stretch stretch, double mean, double limit, int noise) {
        stretches.scale(stretch, mean, coarse);
        if (limit < Double.POSITIVE_INFINITY) {
            smooth(Math.max(limit, mean));
        }
        if (parts > 1) {
            cut(noise);
        }
    }

    /** Passes it through the links before. What they hold at the end comes first, so that the volume stays. */
    private void smooth(double limit) {
        double held = 0;
        for (double volume : coarse) {
            held = Math.max(0, held + volume - limit);
        }
        for (int step = 0; step < coarse.length; step++) {
            held += coarse[step];
            coarse[step] = Math.min(held, limit);
            held -= coarse[step];
        }
    }

    /** Shares each step among its parts as a Brownian bridge does. */
    private void cut(int noise) {
        for (int step = 0; step < coarse.length; step++) {
            double left = coarse[step];
            double variance = dispersion * left / parts;
            for (int part = 0, at = step * parts; part < parts; part++, at++) {
                int sharing = parts - part;
                double volume =
                        left / sharing + Math.sqrt(variance * (sharing - 1) / sharing) * Noise.normal(noise + at);
                volumes[at] = Math.max(0, Math.min(left, volume));
                left -= volumes[at];
            }
        }
    }
}
