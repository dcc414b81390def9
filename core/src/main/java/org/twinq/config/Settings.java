package org.twinq.config;

/** The checked values of a model's parameters. Do not implement this interface. */
public interface Settings {
    /**
     * The scenario's value, or else the default.
     *
     * @throws IllegalArgumentException if the model does not declare the parameter
     */
    <T> T get(Parameter<T> parameter);

    /** Whether the parameter has a value, as any with a default does. */
    boolean has(Parameter<?> parameter);

    /** An exception to throw for a value that is well formed but unusable. It names the file, line and key. */
    BadInputException reject(Parameter<?> parameter, String reason);
}
