package org.twinq.comparison.internal.queue;

import org.twinq.config.internal.Section;
import org.twinq.fluid.internal.Fluid;

/** A fluid model with its settings and step, under the name that its results carry. */
public record Contender(String name, Fluid model, Section settings, double dt) {
    boolean isFitted() {
        return model.isFitted(settings);
    }

    boolean measuresDispersion() {
        return model.measuresDispersion(settings);
    }
}
