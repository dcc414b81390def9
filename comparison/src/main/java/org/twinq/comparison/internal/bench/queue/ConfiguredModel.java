package org.twinq.comparison.internal.bench.queue;

import org.twinq.config.internal.Section;
import org.twinq.core.Link;
import org.twinq.core.Network;
import org.twinq.fluid.internal.link.Fluid;
import org.twinq.fluid.internal.link.LinkLoad;
import org.twinq.traffic.stream.Dispersion;

/** A fluid model with its settings and step, under the name that its results carry. */
public record ConfiguredModel(String name, Fluid model, Section settings, double dt) {
    /** Opens the model on a link with this inflow, so that it refuses either before any run. */
    void requireUsable(Link link, double capacity, double inflow) {
        model.open(
                settings,
                new LinkLoad(
                        link, 1, capacity, inflow, inflow, Network.USUAL_PACKET_BITS, Dispersion.NONE, trial -> 0));
    }

    boolean isFitted() {
        return model.isFitted(settings);
    }

    boolean measuresDispersion() {
        return model.measuresDispersion(settings);
    }
}
