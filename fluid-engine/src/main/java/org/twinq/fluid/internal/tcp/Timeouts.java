package org.twinq.fluid.internal.tcp;

/**
 * The share of a class's users who are silent until their retransmission timer expires. With selective
 * acknowledgements, a loss needs that timer when its retransmission is lost too, or when no other packet is on its way
 * to show the loss.
 */
final class Timeouts {
    /** The most that backing off multiplies the mean wait by. */
    private static final double MOST_BACKOFF = 60;

    private final double shortest;
    private double silent;

    /** @param shortest the lower bound of the timer */
    Timeouts(double shortest) {
        this.shortest = shortest;
    }

    /** The share of the users who send. */
    double active() {
        return 1 - silent;
    }

    /**
     * One step.
     *
     * @param losses those that each active user hears of in it
     * @param drop the probability that a packet sent now is dropped
     * @param segments their mean window; below two, some users have only one
     */
    void advance(double seconds, double roundTrip, double losses, double drop, double segments) {
        double failing = drop + (1 - drop) * Math.max(0, 2 - segments);
        // Each further drop doubles the timer, which makes a geometric series.
        double wait = Math.max(shortest, roundTrip) / Math.max(1 / MOST_BACKOFF, 1 - 2 * drop);
        silent += active() * -Math.expm1(-losses * failing) - silent * Math.min(1, seconds / wait);
    }
}
