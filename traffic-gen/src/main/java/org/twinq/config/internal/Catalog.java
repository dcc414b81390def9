package org.twinq.config.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.twinq.config.BadInputException;
import org.twinq.config.Model;
import org.twinq.config.Parameter;

/** The models of one kind that are built in or plugged in, by name. */
public record Catalog<T extends Model>(List<T> models) {
    /** @throws BadInputException if a plug-in cannot be loaded, or two models have one name */
    public static <T extends Model> Catalog<T> load(Class<T> kind, ClassLoader loader) {
        Map<String, T> byName = new LinkedHashMap<>();
        try {
            for (T model : ServiceLoader.load(kind, loader)) {
                T earlier = byName.putIfAbsent(model.name().toLowerCase(Locale.ROOT), model);
                if (earlier != null) {
                    throw new BadInputException("two models are named " + Spelling.quote(model.name()) + ": "
                            + earlier.getClass().getName() + " and "
                            + model.getClass().getName());
                }
            }
        } catch (ServiceConfigurationError | LinkageError e) {
            throw new BadInputException(
                    "cannot load a plug-in: " + e.getMessage()
                            + (e.getCause() == null ? "" : " (" + e.getCause() + ")"),
                    e);
        }
        return new Catalog<>(List.copyOf(byName.values()));
    }

    /** The type of a model's name. */
    public Type<T> choice() {
        return Types.choice(models, Model::name);
    }

    /** Each model's parameters after the common ones, for {@link Section#variants}. */
    public Map<String, List<Parameter<?>>> keys(List<Parameter<?>> common) {
        Map<String, List<Parameter<?>>> keys = new LinkedHashMap<>();
        models.forEach(model -> keys.put(
                model.name(),
                Stream.concat(common.stream(), model.parameters().stream()).toList()));
        return keys;
    }
}
