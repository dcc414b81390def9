package org.twinq.traffic;

import java.util.List;
import java.util.Optional;
import org.twinq.core.Seeds;

/**
 * Traffic that is replayed, and so is the same for every seed. A scenario takes its duration and its {@code dt} from it
 * unless it gives them. A flow of it has one user.
 */
public interface Recording extends Traffic {
    /** The shortest horizon that holds all of it: just past the last packet, or the end of the last rate. */
    double end();

    /** The bits that it sends between two times. The default counts its packets. */
    default double bitsBetween(double from, double to) {
        double[] sent = {0};
        try (PacketSource source = packets(Seeds.generator(0), to)) {
            source.emit(to, new PacketSink() {
                @Override
                public void add(double time, double bits) {
                    sent[0] += time >= from ? bits : 0;
                }

                @Override
                public boolean hasRoom() {
                    return true;
                }
            });
        }
        return sent[0];
    }

    /** Whether the file holds rates, which then drive the fluid models directly while the packets are synthesised. */
    boolean holdsRates();

    /** A dt that suits it, for a scenario that gives none. */
    double suitableDt();

    /** Warnings and remarks for the user, each a sentence that names the file without its directory. */
    List<String> notes();

    /** A sentence on what was read: the kind, the number, the span and the mean rate. A wrong unit shows there. */
    default Optional<String> summary() {
        return Optional.empty();
    }
}
