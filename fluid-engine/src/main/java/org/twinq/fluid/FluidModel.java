package org.twinq.fluid;

import org.twinq.config.Model;
import org.twinq.config.Settings;

/**
 * A fluid model to put on the bench. It only says how one queue evolves; twinq adds finite buffers, changing rates,
 * priorities, flows and networks around that. Implementations are found by {@link java.util.ServiceLoader}.
 */
public interface FluidModel extends Model {
    /**
     * The law of one link.
     *
     * @param meanInflow what is offered to the link over the whole run, in bits per second
     * @param meanServiceRate of all its servers together
     */
    QueueLaw configure(Settings settings, double meanInflow, double meanServiceRate);
}
