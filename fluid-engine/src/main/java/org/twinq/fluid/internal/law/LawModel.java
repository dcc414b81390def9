package org.twinq.fluid.internal.law;

import java.util.Map;
import org.twinq.config.Parameter;
import org.twinq.config.Settings;
import org.twinq.config.internal.Declared;
import org.twinq.fluid.FluidModel;
import org.twinq.fluid.QueueLaw;
import org.twinq.fluid.internal.link.ClassLink;
import org.twinq.fluid.internal.link.Fluid;
import org.twinq.fluid.internal.link.LinkLoad;
import org.twinq.fluid.internal.link.RateSteps;

/** A model that is given by its {@link QueueLaw}. */
public final class LawModel extends Declared implements Fluid {
    private final FluidModel model;

    public LawModel(FluidModel model) {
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
