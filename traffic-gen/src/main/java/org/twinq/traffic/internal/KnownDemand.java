package org.twinq.traffic.internal;
import org.twinq.traffic.Demand;

import org.twinq.traffic.Traffic;

/** Traffic that can tell before a run what drawing it will take, and whether it can be drawn at all. */
public interface KnownDemand extends Traffic {
    /** Of one user, up to the horizon. */
    Demand demand(double horizon);

    /** The packets that it typically sends at one instant. */
    default double packetsAtOnce() {
        return 1;
    }

    /** @throws BadInputException if {@link #packets} would, for this horizon */
    default void requireDrawable(double horizon) {}
}
