package org.twinq.fluid.internal.tcp;

/**
 * The mean Reno window W of users who share a route and a round-trip time R. Misra, Gong and Towsley have dW/dt = 1 / R
 * - L W / 2, where L is the rate of a user's losses one round trip ago.
 *
 * <p>With selective acknowledgements, a user who is already recovering neither grows nor halves again, so both terms
 * are for the users who are not.
 */
final class MeanWindow {
    /** Only whole segments are sent, which leaves half a segment of the window unused on average. */
    private static final double UNUSED = 0.5;

    /** In steps. Only an outage makes a round trip so long. */
    private static final double LONGEST_LAG = 1e5;

    private final double initial;
    private final double limit;
    private final LossPattern pattern;
    private final Feedback feedback = new Feedback();
    private double window;
    private double lastChange;

    /** The signals that are still on their way back. */
    private double unheard;

    /** The part of the users who have had no loss yet, and so double their window in each round trip. */
    private double starting = 1;

    /** The part of them who are recovering from one. */
    private double recovering;

    private double halvings;

    MeanWindow(double initial, double limit, LossPattern pattern) {
        this.limit = limit + UNUSED;
        this.pattern = pattern;
        this.initial = Math.min(initial, limit) + UNUSED;
        window = this.initial;
    }

    /**
     * Adds new users, who make up this share of all.
     *
     * @param inSlowStart false if their first round trip outlasts the timer, which leaves them half the initial window
     */
    void join(double share, boolean inSlowStart) {
        window += share * ((inSlowStart ? initial : Math.max(1 + UNUSED, initial / 2)) - window);
        starting += share * ((inSlowStart ? 1 : 0) - starting);
        recovering -= share * recovering;
    }

    /** How often a user has halved its window so far, on average. */
    double halvings() {
        return halvings;
    }

    double segments() {
        return window - UNUSED;
    }

    /**
     * What one user may send in a part of a round trip. That is W / R on average. Where all users are in step, so are
     * the two terms that otherwise cancel: a lost packet brings no acknowledgement, and the window's growth is sent at
     * once, as far as the receiver's limit allows.
     */
    double allowance(double rounds) {
        if (pattern != LossPattern.IN_STEP) {
            return segments() * rounds;
        }
        double clocked = Math.max(0, (segments() - unheard) * rounds + lastChange);
        return Double.isInfinite(limit) ? clocked : Math.min(clocked, (limit - UNUSED) * rounds);
    }

    /**
     * One step.
     *
     * @param rounds its length in round trips
     * @param signals the drops and marks that one user's packets meet in it
     * @param full whether the users have data to fill the window
     * @return the signals that a user hears of in it
     */
    double advance(double rounds, double signals, boolean full) {
        feedback.send(signals, Math.max(1, Math.min(LONGEST_LAG, 1 / rounds)));
        double heard = feedback.receive();
        unheard += signals - heard;
        double hit = -Math.expm1(-heard);
        double open = 1 - recovering;
        double halving = pattern == LossPattern.IN_STEP ? Math.min(hit, open) : hit * open;
        double growth = full ? open * rounds * (starting * window * Math.log(2) + (1 - starting) * climbing()) : 0;
        double cut = -Math.expm1(-halving * pattern.cut(window)) * window;
        lastChange = Math.max(1 + UNUSED, Math.min(limit, window + growth - cut)) - window;
        window += lastChange;
        halvings += halving;
        recovering += halving - recovering * Math.min(1, rounds / pattern.pause());
        starting *= open > 0 ? 1 - halving / open : 0;
        return heard;
    }

    /**
     * The part of their growth that the receiver's limit M leaves the users. A loss blocks a user's full window for a
     * round trip, and it then climbs back from M / 2. So it falls short of M by M (M + 8) / 8 segments in all. The mean
     * shortfall thus gives the rate of losses, whose cuts the growth makes up for.
     */
    private double climbing() {
        return pattern == LossPattern.IN_STEP
                ? 1
                : Math.min(1, 8 * pattern.cut(window) * (1 - window / limit) / (1 + 8 / limit));
    }
}
