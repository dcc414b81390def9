package org.twinq.fluid.internal.tcp;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.twinq.core.Hop;
import org.twinq.traffic.Bulk;
import org.twinq.traffic.Transport;
import org.twinq.traffic.stream.Flow;

/** Users of one flow who share a route and a round-trip time. What a step costs does not depend on their number. */
final class UserClass {
    /** The bits that one user offers between two times of one bin. */
    @FunctionalInterface
    interface Offer {
        double between(double from, double to);
    }

    /** The class at one link of its route. */
    static final class Passage {
        final UserClass owner;
        final Hop hop;

        // All in bits, and but for the backlog during the present step.
        double arriving;
        double backlog;
        double leaving;
        double lost;

        /** The part of the arrivals that is neither dropped nor marked. */
        double unsignalled;

        /** The part of the new packets that is not dropped. */
        double kept;

        /** From arrival to the departure of the last bit. */
        double delay;
        /** The same at the rate that a sender knows of. Infinite in an outage. */
        double feltDelay;

        private Passage(UserClass owner, Hop hop) {
            this.owner = owner;
            this.hop = hop;
        }
    }

    private final double users;
    private final double rtt;
    private final double packetBits;
    private final boolean markable;

    private final Offer offer;

    private final double startWithin;
    private final Passage[] passages;
    private final @Nullable MeanWindow window;
    private final Timeouts timeouts;
    private double started;
    /** The share of the started users who did so in the present step. */
    private double joining;
    /** By a user who is not silent. */
    private double sentByEach;

    private boolean full;
    private boolean outlastsTimer;

    /** @param rtt ignored without a transport */
    UserClass(
            Flow flow, List<Hop> hops, LossPattern pattern, double users, double rtt, Offer offer, double packetBits) {
        this.users = users;
        this.rtt = rtt;
        this.offer = offer;
        this.packetBits = packetBits;
        timeouts = new Timeouts(flow.transport().map(Transport::minTimeout).orElse(0.0));
        markable = flow.transport().map(Transport::usesEcn).orElse(false);
        startWithin = flow.traffic() instanceof Bulk bulk ? bulk.startWithin() : 0;

        passages = hops.stream().map(hop -> new Passage(this, hop)).toArray(Passage[]::new);
        window = flow.transport()
                .map(tcp -> new MeanWindow(
                        tcp.initialWindow(),
                        Math.max(1, Math.floor(tcp.receiveWindow().inBits(packetBits) / packetBits)),
                        pattern))
                .orElse(null);
    }

    List<Passage> passages() {
        return List.of(passages);
    }

    double rtt() {
        return rtt;
    }

    double packetBits() {
        return packetBits;
    }

    boolean isMarkable() {
        return markable;
    }

    /** The part of what it sends that silent users retransmit. Those packets cannot be marked. */
    double retriedShare() {
        return timeouts.retries() > 0 ? timeouts.retries() * packetBits / sentOnAverage() : 0;
    }

    private double sentOnAverage() {
        return timeouts.active() * sentByEach + timeouts.retries() * packetBits;
    }

    /** Whether queues have made a round trip longer than a new connection waits for it. */
    boolean outlastsTimer() {
        return outlastsTimer;
    }

    /** How often all its users together have halved their windows. */
    double halvings() {
        return window == null ? 0 : users * window.halvings();
    }

    /** The windows of all its users together. That of a silent user is one segment. */
    double windows() {
        return window == null ? 0 : users * started * (1 + timeouts.active() * (window.segments() - 1));
    }

    /** What reaches one of its passages during the step, once those before are done. */
    double inflow(Passage passage) {
        int place = passage.hop.index() - passages[0].hop.index();
        return place == 0 ? users * started * sentOnAverage() : passages[place - 1].leaving;
    }

    /** Works out what it sends during a step. */
    void send(double from, double to) {
        double before = started;
        started = to >= startWithin ? 1 : to / startWithin;
        joining = 1 - before / started;
        // What the silent users are offered is made up for by the others, if their windows allow it.
        double offered = offer.between(from, to) / timeouts.active();
        double allowed =
                window == null ? Double.POSITIVE_INFINITY : window.allowance((to - from) / roundTrip()) * packetBits;
        full = allowed <= offered;
        sentByEach = Math.min(allowed, offered);
    }

    /** Takes what the links did with that. */
    void adapt(double seconds) {
        if (window != null) {
            double unsignalled = 1;
            double kept = 1;
            double delay = 0;
            for (Passage passage : passages) {
                unsignalled *= passage.unsignalled;
                kept *= passage.kept;
                delay += passage.delay;
            }
            double roundTrip = roundTrip();
            outlastsTimer |= roundTrip > timeouts.first(rtt) && roundTrip < Double.POSITIVE_INFINITY;
            window.join(joining, rtt + delay <= timeouts.first(rtt));
            double signals = window.advance(seconds / roundTrip, (1 - unsignalled) * sentByEach / packetBits, full);
            // Only the drops among the signals can lead to a timeout.
            double losses = !markable ? signals : unsignalled < 1 ? signals * (1 - kept) / (1 - unsignalled) : 0;
            timeouts.advance(seconds, roundTrip, losses, 1 - unsignalled, window.segments());
        }
    }

    private double roundTrip() {
        double time = rtt;
        for (Passage passage : passages) {
            time += passage.feltDelay;
        }
        return time;
    }
}
