package org.twinq.config.internal;

import java.util.List;
import org.twinq.config.Model;
import org.twinq.config.Parameter;

/** The name, summary and parameters of a built-in model. */
public abstract class Declared implements Model {
    private final String name;
    private final String summary;
    private final List<Parameter<?>> parameters;

    protected Declared(String name, String summary, Parameter<?>... parameters) {
        this.name = name;
        this.summary = summary;
        this.parameters = List.of(parameters);
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final String summary() {
        return summary;
    }

    @Override
    public final List<Parameter<?>> parameters() {
        return parameters;
    }
}
