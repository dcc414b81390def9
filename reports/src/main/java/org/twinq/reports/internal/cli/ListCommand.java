package org.twinq.reports.internal.cli;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;
import org.jspecify.annotations.Nullable;
import org.twinq.comparison.internal.bench.TransportKeys;
import org.twinq.comparison.internal.scenario.Plan;
import org.twinq.comparison.internal.scenario.Plugins;
import org.twinq.config.Model;
import org.twinq.config.Parameter;
import org.twinq.config.internal.DistributionType;
import org.twinq.config.internal.Key;
import org.twinq.config.internal.Types;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "list",
        description = "Lists the models and keys, with their units and defaults.",
        footer = {"  twinq list", "  twinq list video", "  twinq list --plugins my-models.jar"})
final class ListCommand extends Subcommand {
    private static final int WIDTH = 100;
    private static final String INDENT = " ".repeat(20);

    private record Entry(String group, String name, String summary, List<Parameter<?>> parameters) {}

    @Parameters(arity = "0..1", paramLabel = "NAME", description = "Only this entry.")
    private @Nullable String only;

    @Mixin
    private PluginOptions options = new PluginOptions();

    @Override
    public Integer call() {
        List<Entry> entries = entries(Plugins.of(options.places()));
        String group = "";
        for (Entry entry : only == null
                ? entries
                : List.of(Types.choice(entries, Entry::name).parse(only, "list"))) {
            if (!entry.group().equals(group)) {
                terminal().out().println(entry.group().toUpperCase(Locale.ROOT) + "\n");
            }
            group = entry.group();
            terminal().out().println(WordUtils.wrap(entry.name() + ": " + entry.summary(), WIDTH));
            entry.parameters().forEach(parameter -> terminal().out().println(describe(Key.of(parameter))));
            terminal().out().println();
        }
        return 0;
    }

    private static List<Entry> entries(Plugins plugins) {
        BiFunction<String, List<? extends Model>, Stream<Entry>> of = (group, models) ->
                models.stream().map(model -> new Entry(group, model.name(), model.summary(), model.parameters()));
        String keys = "Common keys";
        return Stream.of(
                        of.apply("Traffic models", plugins.traffic()),
                        of.apply("Fluid models", plugins.fluids()),
                        of.apply("Congestion controls", plugins.controls()),
                        of.apply("Queue disciplines", plugins.disciplines()),
                        of.apply("Benches", plugins.benches()),
                        Stream.of(
                                new Entry(keys, "scenario", "On every bench", Plan.KEYS),
                                new Entry(
                                        keys,
                                        "source",
                                        "On every entry of traffic; priority, routes and transport where the bench has them",
                                        plugins.queueBench().sourceKeys()),
                                new Entry(
                                        keys,
                                        "transport",
                                        "With any congestion control, as in {type: reno, min_rto: 200ms}",
                                        TransportKeys.COMMON),
                                new Entry(
                                        keys,
                                        "link",
                                        "On every link of the queue bench",
                                        plugins.queueBench().linkKeys()),
                                new Entry(
                                        keys,
                                        "distribution",
                                        "Written as {distribution: pareto, mean: 2s, shape: 1.5}. The families and their keys are "
                                                + String.join("; ", DistributionType.forms()),
                                        List.of())))
                .flatMap(part -> part)
                .toList();
    }

    private static String describe(Key<?> key) {
        String fallback = key.fallback() != null
                ? "Default: " + key.fallback().toString().replace("=", ": ")
                : key.required() ? "Required" : "Optional";
        return String.format(Locale.ROOT, "  %-17s ", key.name())
                + WordUtils.wrap(
                        key.meaning() + ". Takes " + key.type().form() + ". " + fallback + ".",
                        WIDTH - INDENT.length(),
                        "\n" + INDENT,
                        false);
    }
}
