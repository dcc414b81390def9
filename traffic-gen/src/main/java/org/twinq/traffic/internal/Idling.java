package org.twinq.traffic.internal;

import org.twinq.traffic.Traffic;

/** Traffic whose users rest between spells of sending, so that a target intensity can set how long. */
public interface Idling extends Traffic {
    /** The same traffic with every idle time multiplied by {@code factor}. Its {@link #meanRate()} is known. */
    Idling idleTimes(double factor);
}
