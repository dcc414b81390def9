package org.twinq.reports.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinq.comparison.internal.scenario.Plan;
import org.twinq.comparison.internal.scenario.Setting;
import org.twinq.comparison.internal.scenario.Yamls;
import org.twinq.config.BadInputException;
import org.twinq.config.Parameter;
import org.twinq.config.internal.Node;
import org.twinq.config.internal.Origin;
import org.twinq.traffic.model.TrafficModels;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name a scenario: a file, or a trace and a rate. */
final class ScenarioOptions {
    @Parameters(arity = "0..1", paramLabel = "SCENARIO", description = "A scenario in YAML.")
    private @Nullable Path file;

    @Option(
            names = "--trace",
            paramLabel = "FILE",
            description =
                    "In place of a scenario: a capture, packet table or rate series. Its own keys, such as unit and column, can be given to --set by themselves.")
    private @Nullable Path trace;

    @Option(names = "--rate", paramLabel = "RATE", description = "The link's rate, such as 2Mb/s.")
    private @Nullable String rate;

    @Option(names = "--dt", paramLabel = "TIME", description = "The width of a bin, such as 1s.")
    private @Nullable String dt;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description =
                    "Overrides a key, such as seed=7 or traffic.0.users=20. An empty value removes it. Repeatable.")
    private List<String> assignments = new ArrayList<>();

    @Mixin
    private PluginOptions plugins = new PluginOptions();

    Plan load() {
        if (trace != null
                && rate == null
                && assignments.stream().noneMatch(assignment -> assignment.matches("(sweep\\.)?(link|bench).*"))) {
            throw new BadInputException("--trace needs the link's rate, such as --rate 2Mb/s");
        }
        Set<String> traceKeys = trace == null
                ? Set.of()
                : TrafficModels.named("trace").parameters().stream()
                        .map(Parameter::name)
                        .collect(Collectors.toSet());
        List<Setting> settings = new ArrayList<>();
        if (rate != null) {
            settings.add(new Setting("link.rate", Node.of(rate, Origin.of("--rate"))));
        }
        if (dt != null) {
            settings.add(new Setting("dt", Node.of(dt, Origin.of("--dt"))));
        }
        assignments.stream()
                .map(Setting::parse)
                .forEach(setting -> settings.add(
                        traceKeys.contains(setting.key())
                                ? new Setting("traffic.0." + setting.key(), setting.value())
                                : setting));
        Path source = source();
        Node.Mapping tree = trace == null
                ? Yamls.read(source)
                : Node.of(
                                Map.of("traffic", List.of(Map.of("model", "trace", "file", source))),
                                Origin.of(source.toString()))
                        .asMapping("a scenario");
        return Plan.of(tree, settings, plugins.load());
    }

    /** The files that a command must not overwrite. */
    List<Path> inputs(Plan scenario) {
        return Stream.of(List.of(source()), scenario.files(), scenario.plugins().paths())
                .flatMap(List::stream)
                .toList();
    }

    /** Whether the scenario is just what this file says, with no override. */
    boolean isJust(Path other) throws IOException {
        return file != null
                && rate == null
                && dt == null
                && assignments.isEmpty()
                && Files.exists(other)
                && Files.isSameFile(file, other);
    }

    /** The name of the scenario or trace without its endings. */
    String stem() {
        return source().getFileName().toString().replaceFirst("(?<=.)\\.[^.]+(\\.gz)?$", "");
    }

    private Path source() {
        Path source = trace == null ? file : trace;
        if (source == null || (file != null && trace != null)) {
            throw new BadInputException("give either a scenario file or --trace FILE --rate RATE");
        }
        if (!Files.isRegularFile(source)) {
            throw new BadInputException(source + (Files.exists(source) ? ": not a regular file" : ": no such file"));
        }
        return source;
    }
}
