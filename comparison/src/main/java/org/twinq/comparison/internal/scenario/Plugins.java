package org.twinq.comparison.internal.scenario;

import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.twinq.comparison.internal.bench.Bench;
import org.twinq.comparison.internal.bench.assembly.AssemblyBench;
import org.twinq.comparison.internal.bench.queue.QueueBench;
import org.twinq.comparison.internal.bench.routers.RouterBench;
import org.twinq.comparison.internal.bench.tails.TailBench;
import org.twinq.config.BadInputException;
import org.twinq.config.Parameter;
import org.twinq.config.internal.Catalog;
import org.twinq.config.internal.Key;
import org.twinq.config.internal.Node;
import org.twinq.config.internal.Section;
import org.twinq.config.internal.Type;
import org.twinq.core.internal.input.InputFiles;
import org.twinq.fluid.FluidModel;
import org.twinq.fluid.LinkModel;
import org.twinq.fluid.solver.FluidModels;
import org.twinq.traffic.TrafficModel;

/** The models in reach, built in or plugged in, and the scenario format that follows from their declarations. */
public final class Plugins {
    private final List<Path> paths;
    private final Catalog<TrafficModel> traffic;
    private final Catalog<LinkModel> fluids;
    private final Catalog<Bench> benches;
    private final Key<Bench> benchKey;
    private final Type<Section> scenarioType;

    private Plugins(List<Path> paths, ClassLoader loader) {
        this.paths = paths;
        traffic = Catalog.load(TrafficModel.class, loader);
        fluids = new Catalog<>(FluidModels.all(loader));
        benches = new Catalog<>(List.of(
                new QueueBench(traffic, fluids),
                new TailBench(traffic),
                new AssemblyBench(traffic),
                new RouterBench(traffic)));
        benchKey = Key.of("bench", benches.choice(), "What is compared").orElse("queue");
        scenarioType = Section.variants(benchKey, benches.keys(Plan.KEYS));
    }

    public static Plugins onClassPath() {
        return of(List.of());
    }

    /**
     * @param places jars, folders of jars, or folders of classes
     * @throws BadInputException if one of them offers no model
     */
    public static Plugins of(List<Path> places) {
        return ofClassPath(places.stream()
                .flatMap(place -> entries(place).stream())
                .distinct()
                .toList());
    }

    /** @param paths as {@link #paths()} gave them */
    public static Plugins ofClassPath(List<Path> paths) {
        return new Plugins(
                paths, paths.isEmpty() ? Catalog.classPath() : loader(paths, Plugins.class.getClassLoader()));
    }

    private static List<Path> entries(Path place) {
        try (Stream<Path> inside = Files.isDirectory(place) ? Files.list(place) : Stream.empty()) {
            List<Path> jars = inside.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
            List<Path> entries = new ArrayList<>();
            for (Path entry : jars.isEmpty() ? List.of(place) : jars) {
                entries.add(entry.toRealPath());
            }
            try (URLClassLoader alone = loader(entries, ClassLoader.getPlatformClassLoader())) {
                if (Stream.of(TrafficModel.class, FluidModel.class, LinkModel.class)
                        .allMatch(kind -> alone.findResource("META-INF/services/" + kind.getName()) == null)) {
                    throw new BadInputException(
                            place + ": offers no model; a plug-in lists its classes in META-INF/services/"
                                    + TrafficModel.class.getName() + ", " + FluidModel.class.getName() + " or "
                                    + LinkModel.class.getName());
                }
            }
            return entries;
        } catch (IOException e) {
            throw InputFiles.unreadable(place, e);
        }
    }

    private static URLClassLoader loader(List<Path> paths, ClassLoader parent) {
        return new URLClassLoader(
                paths.stream()
                        .map(path -> {
                            try {
                                return path.toUri().toURL();
                            } catch (MalformedURLException e) {
                                throw InputFiles.unreadable(path, e);
                            }
                        })
                        .toArray(URL[]::new),
                parent);
    }

    /** The jars and class folders that were plugged in by name. */
    public List<Path> paths() {
        return paths;
    }

    public List<TrafficModel> traffic() {
        return traffic.models();
    }

    public List<LinkModel> fluids() {
        return fluids.models();
    }

    public List<Bench> benches() {
        return benches.models();
    }

    /** The JSON Schema of a scenario. */
    public Map<String, Object> schema() {
        Map<String, Object> schema = JsonSchemas.withDefinitions(scenarioType.schema());
        schema.put("$schema", "http://json-schema.org/draft-07/schema#");
        schema.put("title", "twinq scenario");
        return schema;
    }

    Type<Section> scenarioType() {
        return scenarioType;
    }

    Bench bench(Section scenario) {
        return scenario.get(benchKey);
    }

    /** A fluid model's parameter at the top of a scenario is a likely slip, and no valid key there is near it. */
    void requireNoStrayParameter(Node.Mapping scenario) {
        Set<String> valid = benches.keys(Plan.KEYS).values().stream()
                .flatMap(List::stream)
                .map(Parameter::name)
                .collect(Collectors.toSet());
        for (LinkModel model : fluids.models()) {
            for (Parameter<?> parameter : model.parameters()) {
                Node stray = scenario.entries().get(parameter.name());
                if (stray != null && !valid.contains(parameter.name())) {
                    throw stray.origin()
                            .error("belongs to a model; write it as models." + model.name() + "." + parameter.name());
                }
            }
        }
    }
}
