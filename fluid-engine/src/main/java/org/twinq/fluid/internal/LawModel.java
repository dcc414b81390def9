package org.twinq.fluid.internal;

import java.util.Map;
import org.twinq.config.Parameter;
import org.twinq.config.Settings;
import org.twinq.config.internal.Declared;
import org.twinq.fluid.FluidModel;
import org.twinq.fluid.QueueLaw;

/** A model that is given by its {@link QueueLaw}. */
final class LawModel extends Declared implements Fluid {
    private final FluidModel model;

    LawModel(FluidModel model) {
        super(model.name(), model.summary(), model.parameters().toArray(Parameter<?>[]::new));
        this.model = model;
    }

    @Override
    public ClassLink open(Settings settings, LinkLoad load) {
        return new LawLink(
                name(),
                model.configure(settings, load.meanInflow(), load.capacity()),
                RateSteps.USUAL_MOST,
                load,
                Map.of());
    }
}
