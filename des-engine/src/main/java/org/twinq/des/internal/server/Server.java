package org.twinq.des.internal.server;

import java.util.stream.DoubleStream;
import org.twinq.core.Schedule;
import org.twinq.core.internal.series.Tape;

/**
 * One transmitter, as of the last packet given to it. It counts the work since its busy period began: adding service
 * times to a clock one by one would round the same way each time.
 */
public final class Server {
    private final Schedule rate;
    private final Ties ties;
    private double origin;
    private double work;
    private double span;
    private double start;
    private double lastWork;

    public Server(Schedule rate, Ties ties) {
        this.rate = rate;
        this.ties = ties;
    }

    /** Sends a packet once it has arrived and the previous one is gone. */
    public void accept(double arrival, double packetWork) {
        if (since(arrival) <= 0) {
            origin = arrival;
            work = 0;
            span = 0;
        }
        start = finish();
        lastWork = packetWork;
        work += packetWork;
        span = rate.timeToSend(origin, work);
    }

    /** Takes over a busy period that was worked out elsewhere, up to its last packet. */
    public void resume(double busySince, double workSince, double packetWork) {
        origin = busySince;
        start = origin + (workSince > packetWork ? rate.timeToSend(origin, workSince - packetWork) : 0);
        lastWork = packetWork;
        work = workSince;
        span = rate.timeToSend(origin, work);
    }

    /**
     * Writes what bears on packets from a time on. A busy period that is over by then is forgotten, so that two
     * histories can compare equal.
     */
    public void save(Tape tape, double time) {
        boolean over = ties.justAfter(finish()) < time;
        DoubleStream.of(origin, work, span, start, lastWork).forEach(value -> tape.put(over ? 0 : value));
    }

    public void restore(Tape tape) {
        origin = tape.take();
        work = tape.take();
        span = tape.take();
        start = tape.take();
        lastWork = tape.take();
    }

    /** When its busy period began. */
    public double origin() {
        return origin;
    }

    /** What it has been given since. */
    public double work() {
        return work;
    }

    public double start() {
        return start;
    }

    public double finish() {
        return origin + span;
    }

    public double due() {
        return ties.due(finish());
    }

    /** From the given time to the finish, free of the rounding of a late clock. */
    public double since(double time) {
        return (origin - time) + span;
    }

    /** The work left at a time in the busy period or after it. */
    public double backlog(double time) {
        return Math.max(0, work - rate.between(origin, time));
    }

    /** The work that an arrival finds: less what the link could send within the roundings of the clock. */
    public double backlogFound(double arrival) {
        return Math.max(0, backlog(arrival) - ties.tolerance() * arrival * rate.highest());
    }

    /** What is still to be sent of the last packet, given its size and the work left. */
    public double unsent(double bits, double backlog) {
        return Math.min(lastWork, backlog) * (bits / lastWork);
    }
}
