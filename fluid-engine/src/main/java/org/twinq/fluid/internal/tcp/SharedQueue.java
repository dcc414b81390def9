package org.twinq.fluid.internal.tcp;

import java.util.List;
import org.twinq.core.Link;
import org.twinq.core.Network;

/**
 * One link's fluid queue. Its classes are served in proportion to their backlogs, and lose the same part of what
 * arrives.
 */
final class SharedQueue {
    /** The seconds over which a link's rate is averaged, as the senders see it. */
    private static final double RECENT = 0.05;

    private static final double OFTEN = 0.25;
    private static final double MOSTLY = 0.75;
    private static final double BUSY = 1.0 / 3;

    private final Link link;
    private final UserClass.Passage[] passages;
    private final DropLaw law;

    /** Work from time zero, which belongs to no class. */
    private double initial;

    private double initialSent;
    private double backlog;
    private double packetBits;
    private double sentSoFar;
    // The bits that were dropped or marked, and their sum weighted by the packets held at the time.
    private double signalled;
    private double signalledQueue;
    // The steps since the first signal, or all if there was none, and those of them that left the queue empty.
    private long steps;
    private long emptySteps;

    SharedQueue(Link link, List<UserClass.Passage> passages) {
        this.link = link;
        this.passages = passages.toArray(UserClass.Passage[]::new);
        law = DropLaw.of(link);
        initial = link.initialQueue();
        backlog = initial;
        packetBits = passages.isEmpty()
                ? Network.USUAL_PACKET_BITS
                : passages.get(0).owner.packetBits();
    }

    double initialLeft() {
        return initial;
    }

    /** How much of that the last step sent. */
    double initialSent() {
        return initialSent;
    }

    /** The mean of the packets that it held when it dropped or marked one. NaN if it never did. */
    double congestedQueue() {
        return signalledQueue / signalled;
    }

    /** Whether it has dropped or marked anything. */
    boolean isCongested() {
        return signalled > 0;
    }

    /** Whether its queue management makes it swing, so that it is empty for a good part of the time. */
    boolean oscillates() {
        return link.aqm().isPresent() && isCongested() && emptySteps > OFTEN * steps;
    }

    /** Whether it is mostly empty, although it has used a good part of its capacity up to a time. */
    boolean isBusyButEmpty(double time) {
        return emptySteps > MOSTLY * steps
                && sentSoFar > BUSY * link.servers() * link.rate().between(0, time);
    }

    void advance(double from, double to) {
        double capacity = link.servers() * link.rate().between(from, to);
        double admitted = signal(from, to, capacity);
        double held = backlog + admitted;
        double sent = Math.min(held, capacity);
        // An arrival must find room for itself, and finds the packet in service half sent.
        double limit =
                Math.max(0, link.buffer().inBits(packetBits) - (link.buffer().countsPackets() ? 1.5 : 1) * packetBits);
        double overflow = Math.min(admitted, Math.max(0, held - sent - limit));
        double refused = overflow > 0 ? overflow / admitted : 0;
        double served = sent > 0 ? Math.min(1, sent / (held - overflow)) : 0;
        backlog = Math.max(0, held - overflow - sent);
        sentSoFar += sent;
        steps++;
        emptySteps += backlog == 0 ? 1 : 0;
        boolean wasCongested = isCongested();
        initialSent = initial * served;
        initial -= initialSent;
        for (UserClass.Passage passage : passages) {
            passage.lost += refused * (passage.arriving - passage.lost);
            passage.unsignalled *= 1 - refused;
            passage.kept *= 1 - refused;
            double signals = (1 - passage.unsignalled) * passage.arriving;
            signalled += signals;
            signalledQueue += signals * backlog / packetBits;
            passage.backlog += passage.arriving - passage.lost;
            passage.leaving = passage.backlog * served;
            passage.backlog -= passage.leaving;
            double work = backlog / link.servers() + passage.owner.packetBits();
            passage.delay = link.rate().timeToSend(to, work);
            passage.feltDelay = work / knownRate(to, passage.owner.rtt());
        }
        if (isCongested() && !wasCongested) {
            steps = 0;
            emptySteps = 0;
        }
    }

    /** The link's rate as a sender knows it from its acknowledgements: a propagation delay late. */
    private double knownRate(double time, double rtt) {
        double end = Math.max(Math.min(time, RECENT), time - Math.max(0, rtt - RECENT / 2));
        return link.rate().mean(Math.max(0, end - RECENT), end);
    }

    /** Applies the queue management to the step's arrivals, and returns the bits that it lets in. */
    private double signal(double from, double to, double capacity) {
        double bits = 0;
        double packets = 0;
        for (UserClass.Passage passage : passages) {
            passage.arriving = passage.owner.inflow(passage);
            bits += passage.arriving;
            packets += passage.arriving / passage.owner.packetBits();
        }
        packetBits = packets > 0 ? bits / packets : packetBits;
        double probability = law.advance(
                new DropLaw.Load(to - from, backlog, packetBits, sentSoFar, packets, capacity / packetBits));
        for (UserClass.Passage passage : passages) {
            passage.unsignalled = 1 - probability;
            boolean marked = passage.owner.isMarkable() && law.marks();
            passage.kept = marked ? 1 : 1 - probability;
            passage.lost = probability * passage.arriving * (marked ? passage.owner.retriedShare() : 1);
            bits -= passage.lost;
        }
        return Math.max(0, bits);
    }
}
