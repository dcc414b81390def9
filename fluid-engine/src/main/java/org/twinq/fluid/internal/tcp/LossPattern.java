package org.twinq.fluid.internal.tcp;

/**
 * How losses fall on the users of a route. It sets how far one loss for each user lowers their mean window, where
 * Misra, Gong and Towsley have a half.
 */
enum LossPattern {
    /** Active queue management hits each user near the top of its own sawtooth, which is 4/3 of the mean. */
    SPACED(2.0 / 3),

    /**
     * A full buffer hits some users and spares others. Independent losses give a mean window of 1.31 over the root of
     * their probability.
     */
    INDEPENDENT(1 / (1.31 * 1.31)),
    /**
     * Where nothing is random, a full buffer hits the same users again and again, by the phase at which their packets
     * arrive. Their windows are small, so halving them lowers the mean less.
     */
    PHASED(INDEPENDENT.cut),

    /**
     * Bulk users with one route and one round-trip time stay in step at a full buffer. Each loses the packet by which
     * it grew, and all halve.
     */
    IN_STEP(Math.log(2));

    /** Above this mean window, the cut of {@link #PHASED} falls as its cube root. Both are fitted to packet runs. */
    private static final double FAIR_WINDOW = 10;

    private final double cut;

    LossPattern(double cut) {
        this.cut = cut;
    }

    double cut(double window) {
        return this == PHASED && window > FAIR_WINDOW ? cut * Math.cbrt(FAIR_WINDOW / window) : cut;
    }

    /** For how many round trips after a loss a window stands still. That of users in step is fitted to packet runs. */
    double pause() {
        return this == IN_STEP ? 2 : 1;
    }

    static LossPattern of(Rivals rivals) {
        if (rivals.isManaged()) {
            return SPACED;
        }
        return rivals.areInStep() ? IN_STEP : rivals.havePhaseEffects() ? PHASED : INDEPENDENT;
    }
}
