package org.twinq.fluid.internal.law;

import java.util.Map;
import org.twinq.config.Parameter;
import org.twinq.config.Settings;
import org.twinq.config.internal.Declared;
import org.twinq.fluid.FluidModel;
import org.twinq.fluid.FluidQueue;
import org.twinq.fluid.LawQueue;
import org.twinq.fluid.LinkLoad;
import org.twinq.fluid.LinkModel;
import org.twinq.fluid.QueueLaw;
import org.twinq.fluid.internal.link.RateSteps;

/** A model that is given by its {@link QueueLaw}. */
public final class LawModel extends Declared implements LinkModel {
    private final FluidModel model;

    public LawModel(FluidModel model) {
        super(model.name(), model.summary(), model.parameters().toArray(Parameter<?>[]::new));
        this.model = model;
    }

    @Override
    public FluidQueue open(Settings settings, LinkLoad load) {
        return new LawQueue(
                name(),
                model.configure(settings, load.meanInflow(), load.capacity()),
                RateSteps.USUAL_MOST,
                load,
                Map.of());
    }
}
