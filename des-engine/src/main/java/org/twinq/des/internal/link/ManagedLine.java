package org.twinq.des.internal.link;

import org.jspecify.annotations.Nullable;
import org.twinq.core.Aqm;
import org.twinq.core.Link;
import org.twinq.core.Seeds;
import org.twinq.des.control.QueueDiscipline;

/** One class's waiting line as its queue discipline sees it. */
final class ManagedLine implements QueueDiscipline.Queue {
    private final QueueDiscipline.Controller controller;
    private double time;
    private double idleTime;
    private int packets;
    private double bits;

    ManagedLine(Aqm aqm, Link link, long seed) {
        if (!(aqm instanceof QueueDiscipline.Configured configured)) {
            throw new IllegalArgumentException("the AQM of " + link + " was not made by QueueDiscipline");
        }
        controller = configured.discipline().open(configured.settings(), link, Seeds.generator(seed));
    }

    /**
     * Whether an arrival joins the line.
     *
     * @param fits whether the buffer has room for it
     */
    boolean admits(double now, double idleFor, double size, @Nullable Tracked tracked, boolean fits) {
        time = now;
        idleTime = idleFor;
        boolean joins = survives(controller.onArrival(this, size), tracked) && fits;
        if (joins) {
            packets++;
            bits += size;
        }
        return joins;
    }

    /** Takes the first packet out of the line, and returns whether it is to be sent. */
    boolean releases(double now, double arrival, double size, @Nullable Tracked tracked) {
        time = Math.max(time, now);
        idleTime = 0;
        packets--;
        bits = packets == 0 ? 0 : bits - size;
        return survives(controller.onDeparture(this, size, time - arrival), tracked);
    }

    private static boolean survives(QueueDiscipline.Verdict verdict, @Nullable Tracked tracked) {
        return switch (verdict) {
            case PASS -> true;
            case SIGNAL -> tracked != null && tracked.mark();
            case DROP -> false;
        };
    }

    @Override
    public double time() {
        return time;
    }

    @Override
    public int packets() {
        return packets;
    }

    @Override
    public double bits() {
        return bits;
    }

    @Override
    public double idleTime() {
        return idleTime;
    }
}
