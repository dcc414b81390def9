package org.twinq.fluid.internal.tcp;

/** The congestion signals that are on their way back to a sender, by the step in which they arrive. */
final class Feedback {
    private double[] ring = new double[64];
    private int now;

    /** Sends so many signals, to arrive after a number of steps from one up. It need not be whole. */
    void send(double signals, double steps) {
        int whole = (int) steps;
        while (whole + 1 >= ring.length) {
            double[] wider = new double[2 * ring.length];
            for (int ahead = 0; ahead < ring.length; ahead++) {
                wider[ahead] = ring[slot(ahead)];
            }
            ring = wider;
            now = 0;
        }
        ring[slot(whole)] += signals * (1 - (steps - whole));
        ring[slot(whole + 1)] += signals * (steps - whole);
    }

    /** Moves on a step, and returns the signals that arrive in it. */
    double receive() {
        now = slot(1);
        double signals = ring[now];
        ring[now] = 0;
        return signals;
    }

    private int slot(int ahead) {
        return (now + ahead) & (ring.length - 1);
    }
}
