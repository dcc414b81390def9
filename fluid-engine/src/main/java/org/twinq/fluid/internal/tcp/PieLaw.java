package org.twinq.fluid.internal.tcp;

import org.twinq.core.Aqm;

/** The controller of RFC 8033 as a differential equation: each step does its part of an update. */
final class PieLaw implements DropLaw {
    private static final double HIGH_PROBABILITY = 0.1;

    private final Aqm.Pie pie;
    private final Sojourn sojourn = new Sojourn();
    private double probability;
    private double lastDelay;
    private double burstAllowance;

    PieLaw(Aqm.Pie pie) {
        this.pie = pie;
    }

    @Override
    public double advance(Load load) {
        double updates = load.seconds() / pie.update();
        double delay = sojourn.advance(load);
        double change = tuning() * (pie.alpha() * (delay - pie.target()) * updates + pie.beta() * (delay - lastDelay));
        probability += probability >= HIGH_PROBABILITY ? Math.min(change, 0.02 * updates) : change;
        probability = Math.max(0, Math.min(1, delay == 0 ? probability * Math.pow(0.98, updates) : probability));
        lastDelay = delay;
        boolean calm = delay < pie.target() / 2;
        burstAllowance = calm && probability == 0 ? pie.maxBurst() : burstAllowance - load.seconds();
        return burstAllowance > 0 || (calm && probability < 0.2) || load.backlog() <= 2 * load.packetBits()
                ? 0
                : probability;
    }

    /** The gains are halved below 10%, and quartered again for each decade down to 1e-6. */
    private double tuning() {
        double factor = probability < HIGH_PROBABILITY ? 0.5 : 1;
        for (double edge = 1e-2; edge > 5e-7 && probability < edge; edge /= 10) {
            factor /= 4;
        }
        return factor;
    }

    @Override
    public boolean marks() {
        return probability < HIGH_PROBABILITY;
    }
}
