package org.twinq.traffic.internal.paced;
import org.twinq.traffic.MarkovSource;

import java.util.Optional;

/** Traffic whose rate may follow a Markov chain, for which there is a theory of buffer tails. */
public interface Modulated extends PacedTraffic {
    /** One user as a chain, if these settings make it one. */
    Optional<MarkovSource> asChain();
}
