package org.twinq.fluid.internal.tcp;

import org.twinq.core.Aqm;
import org.twinq.core.Link;

/** A link's active queue management, acting on a fluid. */
interface DropLaw {
    /**
     * What a link holds and gets during one step.
     *
     * @param backlog in bits
     * @param sent the bits that have left since time zero
     * @param arrivals in packets
     * @param capacity the packets that the link could send
     */
    record Load(double seconds, double backlog, double packetBits, double sent, double arrivals, double capacity) {}

    /** The part of a step's arrivals that is dropped or marked. */
    double advance(Load load);

    /** Whether packets that can be marked are, at the last step's probability. */
    default boolean marks() {
        return true;
    }

    /** The link's law, which must be known. */
    static DropLaw of(Link link) {
        Aqm.Law law = link.aqm().flatMap(Aqm::law).orElse(null);
        if (law instanceof Aqm.Red red) {
            return new RedLaw(red);
        }
        if (law instanceof Aqm.Pie pie) {
            return new PieLaw(pie);
        }

        return load -> 0;
    }
}
