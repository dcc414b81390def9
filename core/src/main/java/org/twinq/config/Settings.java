package org.twinq.config;

import java.util.Map;
import org.twinq.config.internal.Section;

/** The checked values of a model's parameters. Do not implement this interface. */
public interface Settings {
    /**
     * A model's settings without a scenario. Defaults apply to the parameters that are left out.
     *
     * @param values spelt as in a scenario, such as {@code Map.of("rate", "2Mb/s")}; lists and maps may be nested
     * @throws BadInputException if a key is unknown or missing, or a value is malformed
     */
    static Settings of(Model model, Map<String, ?> values) {
        return Section.of(model.parameters(), values);
    }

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
