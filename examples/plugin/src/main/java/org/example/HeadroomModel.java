package org.example;

import java.util.List;
import org.twinq.config.Parameter;
import org.twinq.config.Settings;
import org.twinq.fluid.FluidModel;
import org.twinq.fluid.QueueLaw;

/** A planner's rule of thumb: a point queue that may use only part of the link. */
public final class HeadroomModel implements FluidModel {
    private static final Parameter<Double> USABLE = Parameter.number(
                    "usable", 0.01, 1, "Part of the rate that is counted on")
            .orElse("99%");

    @Override
    public String name() {
        return "headroom";
    }

    @Override
    public String summary() {
        return "A point queue on a slightly slower link";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(USABLE);
    }

    @Override
    public QueueLaw configure(Settings settings, double meanInflow, double meanServiceRate) {
        double usable = settings.get(USABLE);
        return (backlog, inflow, serviceRate, dt) -> Math.max(0, backlog + (inflow - usable * serviceRate) * dt);
    }
}
