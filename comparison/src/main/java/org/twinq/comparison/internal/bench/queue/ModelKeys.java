package org.twinq.comparison.internal.bench.queue;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.twinq.comparison.result.Subject;
import org.twinq.config.internal.Catalog;
import org.twinq.config.internal.Key;
import org.twinq.config.internal.Node;
import org.twinq.config.internal.Section;
import org.twinq.config.internal.Type;
import org.twinq.config.internal.Types;
import org.twinq.core.internal.text.Noted;
import org.twinq.core.internal.text.Spelling;
import org.twinq.fluid.LinkModel;

/** A scenario's {@code models}: settings for fluid models, under their own names or under new ones. */
final class ModelKeys {
    static final String NAME = "models";

    private final Catalog<LinkModel> catalog;
    private final Key<LinkModel> model;
    private final Type<Section> entry;
    private final Key<Map<String, Section>> key;

    ModelKeys(Catalog<LinkModel> catalog) {
        this.catalog = catalog;
        model = Key.of("model", catalog.choice(), "The fluid model, where the entry has another name");
        entry = Section.variants(model, catalog.keys(List.of()));
        Type<Map<String, Section>> entries = Types.mapOf(entry);
        Map<String, Object> known = catalog.models().stream()
                .collect(Collectors.toMap(
                        LinkModel::name,
                        fluid -> Section.type(Stream.concat(Stream.of(model.optional()), fluid.parameters().stream())
                                        .toList())
                                .schema()));
        Map<String, Object> schema =
                Map.of("type", "object", "properties", known, "additionalProperties", entry.schema());
        key = Key.of(
                        NAME,
                        new Type<>("models, each with its parameters", schema, node -> entries.read(withModels(node))),
                        "Parameters of the compared models")
                .optional();
    }

    Key<Map<String, Section>> key() {
        return key;
    }

    Noted<List<ConfiguredModel>> configuredModels(Section scenario, Key<List<String>> compare, double dt) {
        Map<String, Section> given = scenario.find(key).orElse(Map.of());
        List<String> names = scenario.get(compare);
        List<String> notes = given.keySet().stream()
                .filter(name -> !names.contains(name))
                .map(name -> "Model " + Spelling.quote(name) + " has settings but is not in compare.")
                .toList();
        Set<String> known = Stream.concat(catalog.models().stream().map(LinkModel::name), given.keySet().stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        List<ConfiguredModel> models = names.stream()
                .map(name -> {
                    if (!known.contains(name) || name.equals(Subject.PACKETS.name())) {
                        throw scenario.reject(
                                compare,
                                name.equals(Subject.PACKETS.name())
                                        ? "'packet' is the name of the packet engine's results"
                                        : Spelling.unknown("model", name, known));
                    }
                    Section settings = given.containsKey(name)
                            ? given.get(name)
                            : entry.read(Node.of(
                                            Map.of(model.name(), name),
                                            scenario.origin(key).child(name)))
                                    .value();
                    return new ConfiguredModel(name, settings.get(model), settings, dt);
                })
                .toList();
        return new Noted<>(models, notes);
    }

    /** An entry that is named after a model need not say so again. */
    private Node withModels(Node node) {
        Node.Mapping entries = node.asMapping("models, each with its parameters");
        for (LinkModel fluid : catalog.models()) {
            Node written = entries.entries().get(fluid.name());
            Node.Mapping own = written == null ? null : written.asMapping("the model's parameters");
            if (own != null && !own.entries().containsKey(model.name())) {
                entries =
                        entries.with(fluid.name(), own.with(model.name(), new Node.Scalar(fluid.name(), own.origin())));
            }
        }
        return entries;
    }
}
