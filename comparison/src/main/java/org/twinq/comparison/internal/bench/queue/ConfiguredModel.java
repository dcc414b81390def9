package org.twinq.comparison.internal.bench.queue;

import org.twinq.comparison.result.Subject;
import org.twinq.config.internal.Section;
import org.twinq.core.Link;
import org.twinq.fluid.LinkLoad;
import org.twinq.fluid.LinkModel;
import org.twinq.traffic.stream.Dispersion;

/** A fluid model with its settings and step, under the name that its results carry. */
public record ConfiguredModel(String name, LinkModel model, Section settings, double dt) {
    /** Opens the model on a link with this inflow, so that it refuses either before any run. */
    void requireUsable(Link link, double capacity, double inflow) {
        model.open(
                settings,
                LinkLoad.of(link, capacity, inflow)
                        .withPeakInflow(inflow)
                        .withDispersion(Dispersion.NONE)
                        .withMisfit(trial -> 0));
    }

    public Subject subject() {
        return Subject.model(name);
    }

    boolean isFitted() {
        return model.isFitted(settings);
    }

    boolean needsDispersion() {
        return model.needsDispersion(settings);
    }
}
