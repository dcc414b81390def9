package org.twinq.config;

import java.util.List;

/** What traffic models and fluid models have in common: a name and declared parameters. */
public interface Model {
    /** The word that selects this model in a scenario. */
    String name();

    /** One line for {@code twinq list}. */
    String summary();

    /** Every parameter that the model reads. */
    List<Parameter<?>> parameters();
}
