package org.twinq.fluid;

import org.twinq.config.Model;
import org.twinq.config.Settings;
import org.twinq.core.Link;

/** A fluid model as the bench sees it, built in or plugged in. */
public interface LinkModel extends Model {

    FluidQueue open(Settings settings, LinkLoad load);

    /** Roughly what one bin of a link takes to solve. */
    default double secondsPerBin(Link link, int classes) {
        return 5e-8;
    }

    /** Whether {@link LinkLoad#dispersion()} must be measured. */
    default boolean needsDispersion(Settings settings) {
        return false;
    }

    /** Whether it calibrates itself by {@link LinkLoad#misfit()}. */
    default boolean isFitted(Settings settings) {
        return false;
    }
}
