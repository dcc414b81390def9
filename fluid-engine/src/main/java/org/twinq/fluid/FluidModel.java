package org.twinq.fluid;

import org.twinq.config.Model;
import org.twinq.config.Settings;

/**
 * A fluid model that only says how one plain queue evolves. twinq adds finite buffers, changing rates, priorities,
 * flows and networks around that. Implementations are found by {@link java.util.ServiceLoader}. A model that needs to
 * know more of the link or its traffic is a {@link LinkModel}.
 */
public interface FluidModel extends Model, LinkModel {
    /**
     * The law of one link.
     *
     * @param meanInflow what is offered to the link over the whole run, in bits per second
     * @param meanServiceRate of all its servers together
     */
    QueueLaw configure(Settings settings, double meanInflow, double meanServiceRate);

    @Override
    default FluidQueue open(Settings settings, LinkLoad load) {
        return FluidQueue.of(this, configure(settings, load.meanInflow(), load.capacity()), load);
    }
}
