package org.twinq.reports.internal.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;
import org.twinq.comparison.internal.bench.TransportKeys;
import org.twinq.comparison.internal.scenario.Plan;
import org.twinq.comparison.internal.scenario.Plugins;
import org.twinq.config.Model;
import org.twinq.config.Parameter;
import org.twinq.config.internal.DistributionType;
import org.twinq.config.internal.Key;

/** The declared models and keys, as text for a terminal or as the manual's tables. */
final class KeyList {
    private static final int WIDTH = 100;
    private static final String INDENT = " ".repeat(20);

    record Entry(String group, String name, String summary, List<Parameter<?>> parameters) {}

    private KeyList() {}

    static List<Entry> entries(Plugins plugins) {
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
                                new Entry(
                                        keys, "scenario", "These keys go at the top level, for every bench", Plan.KEYS),
                                new Entry(
                                        keys,
                                        "source",
                                        "These keys go in any entry of traffic. Only some benches have priority, routes and transport",
                                        plugins.queueBench().sourceKeys()),
                                new Entry(
                                        keys,
                                        "transport",
                                        "These keys go with any congestion control, as in {type: reno, min_rto: 200ms}",
                                        TransportKeys.COMMON),
                                new Entry(
                                        keys,
                                        "link",
                                        "These keys go in any link of the queue bench",
                                        plugins.queueBench().linkKeys()),
                                new Entry(
                                        keys,
                                        "distribution",
                                        "A distribution is written as {distribution: pareto, mean: 2s, shape: 1.5}. The families and their keys are "
                                                + String.join("; ", DistributionType.forms()),
                                        List.of())))
                .flatMap(part -> part)
                .toList();
    }

    static String plain(List<Entry> entries) {
        return grouped(
                entries,
                group -> group.toUpperCase(Locale.ROOT) + "\n\n",
                entry -> WordUtils.wrap(entry.name() + ": " + entry.summary(), WIDTH, "\n", false) + "\n"
                        + entry.parameters().stream()
                                .map(Key::of)
                                .map(KeyList::describe)
                                .collect(Collectors.joining()) + "\n");
    }

    static String markdown(List<Entry> entries) {
        return "# Scenario keys\n\nThis page is the output of `twinq list --markdown`. [Writing a scenario](scenario.md) explains the file and its units.\n"
                + grouped(
                        entries,
                        group -> "\n## " + group + "\n",
                        entry -> "\n### " + entry.name() + "\n\n" + entry.summary() + ".\n"
                                + (entry.parameters().isEmpty()
                                        ? ""
                                        : "\n| Key | Meaning | Value | Default |\n|---|---|---|---|\n")
                                + entry.parameters().stream()
                                        .map(Key::of)
                                        .map(KeyList::row)
                                        .collect(Collectors.joining()));
    }

    private static String grouped(List<Entry> entries, UnaryOperator<String> heading, Function<Entry, String> text) {
        return entries.stream()
                .collect(Collectors.groupingBy(
                        Entry::group, LinkedHashMap::new, Collectors.mapping(text, Collectors.joining())))
                .entrySet()
                .stream()
                .map(group -> heading.apply(group.getKey()) + group.getValue())
                .collect(Collectors.joining());
    }

    private static String describe(Key<?> key) {
        String fallback = fallback(key).map("Default: "::concat).orElse(key.required() ? "Required" : "Optional");
        return String.format(Locale.ROOT, "  %-17s ", key.name())
                + WordUtils.wrap(
                        key.meaning() + ". Takes " + key.type().form() + ". " + fallback + ".",
                        WIDTH - INDENT.length(),
                        "\n" + INDENT,
                        false)
                + "\n";
    }

    private static String row(Key<?> key) {
        String fallback = fallback(key).map(value -> "`" + value + "`").orElse(key.required() ? "Required" : "");
        return Stream.of("`" + key.name() + "`", key.meaning() + ".", key.type().form(), fallback)
                .map(cell -> cell.replace("|", "\\|"))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private static Optional<String> fallback(Key<?> key) {
        return Optional.ofNullable(key.fallback()).map(value -> value.toString().replace("=", ": "));
    }
}
