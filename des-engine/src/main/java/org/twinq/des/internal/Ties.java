package org.twinq.des.internal;

/** Instants and amounts that are equal on paper can differ in their last bits, and must still count as equal. */
final class Ties {
    private static final double CLOCK = 0x1p-50;
    private static final double AMOUNT = 1e-12;

    private Ties() {}

    /** When a departure takes effect: a few roundings early, so that it comes before an arrival at the same time. */
    static double due(double finish) {
        return finish * (1 - CLOCK);
    }

    /** When to read the backlog that an arrival finds: a few roundings late, for the same reason. */
    static double justAfter(double arrival) {
        return arrival * (1 + CLOCK);
    }

    static boolean fits(double bits, double limit) {
        return bits <= limit * (1 + AMOUNT);
    }
}
