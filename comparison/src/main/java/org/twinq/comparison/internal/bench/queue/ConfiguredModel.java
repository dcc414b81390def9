package org.twinq.comparison.internal.bench.queue;

import java.util.Optional;
import org.twinq.comparison.result.Subject;
import org.twinq.config.internal.Section;
import org.twinq.core.Link;
import org.twinq.fluid.LinkLoad;
import org.twinq.fluid.LinkModel;
import org.twinq.traffic.signature.Signature;
import org.twinq.traffic.stream.Dispersion;

/** A fluid model with its settings and step, under the name that its results carry. */
public record ConfiguredModel(String name, LinkModel model, Section settings, double dt) {
    /** Opens the model on a link with this inflow, so that it refuses either before any run. */
    void requireUsable(Link link, double capacity, double inflow) {
        LinkLoad load = LinkLoad.of(link, capacity, inflow)
                .withPeakInflow(inflow)
                .withDispersion(Dispersion.NONE)
                .withMisfit(trial -> 0);
        if (!measuresSignature()) {
            model.open(settings, signature().map(load::withSignature).orElse(load));
        }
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

    /** The one that its settings name. */
    Optional<Signature> signature() {
        return model.signature(settings).filter(own -> model.needsSignature(settings));
    }

    boolean measuresSignature() {
        return model.needsSignature(settings) && signature().isEmpty();
    }

    /** Whether it looks inside a bin by a signature, from its settings or from the warm-up. */
    public boolean needsSignature() {
        return model.needsSignature(settings);
    }
}
