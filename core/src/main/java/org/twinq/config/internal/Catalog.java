package org.twinq.config.internal;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Stream;
import org.twinq.config.BadInputException;
import org.twinq.config.Model;
import org.twinq.config.Parameter;
import org.twinq.core.internal.text.Spelling;

/** The models of one kind that are built in or plugged in, by name. */
public record Catalog<T extends Model>(List<T> models) {
    /** @throws BadInputException if two models have one name */
    public Catalog {
        List<T> all = models;
        models = all.stream()
                .filter(model -> !model.getClass().isAnnotationPresent(YieldsToPlugin.class)
                        || all.stream()
                                .noneMatch(other -> other.getClass() != model.getClass()
                                        && other.name().equalsIgnoreCase(model.name())))
                .toList();
        Set<String> names = new HashSet<>();
        for (T model : models) {
            if (!names.add(model.name().toLowerCase(Locale.ROOT))) {
                throw new BadInputException("two models are named " + Spelling.quote(model.name())
                        + "; rename the plug-in's, or load it once");
            }
        }
    }

    /** @throws BadInputException if a plug-in cannot be loaded */
    public static <T extends Model> Catalog<T> load(Class<T> kind, ClassLoader loader) {
        try {
            return new Catalog<>(ServiceLoader.load(kind, loader).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList());
        } catch (ServiceConfigurationError | LinkageError e) {
            throw new BadInputException(
                    "cannot load a plug-in: " + e.getMessage()
                            + (e.getCause() == null ? "" : " (" + e.getCause() + ")"),
                    e);
        }
    }

    /** Where plug-ins on the class path are looked for. */
    public static ClassLoader classPath() {
        return Objects.requireNonNullElse(
                Thread.currentThread().getContextClassLoader(), Catalog.class.getClassLoader());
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
