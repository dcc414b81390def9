package org.twinq.traffic;
import org.twinq.traffic.internal.Tally;

import java.util.List;
import org.twinq.core.Seeds;

/** Traffic that is replayed from a file, and so has an end and something to say about how it was read. */
public interface Recording extends Traffic {
    /** The shortest horizon that holds all of it: just past the last packet, or the end of the last rate. */
    double end();

    /** What it sends between two times. */
    default double bitsBetween(double from, double to) {
        return Tally.of(this, Seeds.generator(0), from, to).bits();
    }

    /** Whether the file holds rates, which then drive the fluid models directly while the packets are synthesised. */
    boolean holdsRates();

    /** A dt that suits it, for a scenario that gives none. */
    double suitableDt();

    /** Warnings and remarks for the user, each a sentence that names the file without its directory. */
    List<String> notes();
}
