package org.twinq.comparison.internal.scenario;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.twinq.config.internal.InputFiles;
import org.twinq.config.internal.Node;
import org.twinq.config.internal.Origin;
import org.twinq.config.internal.Spelling;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** YAML to {@link Node} and back. Reading goes by SnakeYAML's node graph, since Jackson drops anchors on its way. */
public final class Yamls {
    private static final int MAX_CHARACTERS = 16 << 20;
    private static final int MAX_DEPTH = 40;
    private static final int MAX_VALUES = 2_000_000;

    private int values;

    private Yamls() {}

    public static Node.Mapping read(Path file) {
        try (Reader reader = InputFiles.text(file)) {
            return parse(
                            withPlainSpaces(reader),
                            new Origin(
                                    file.toString(),
                                    0,
                                    "",
                                    file.toAbsolutePath().resolveSibling("")))
                    .asMapping("a scenario, with keys such as 'duration: 2d'");
        } catch (IOException e) {
            throw InputFiles.unreadable(file, e);
        }
    }

    /** Text pasted from a web page has no-break spaces, which YAML does not take for spaces. */
    private static Reader withPlainSpaces(Reader text) {
        return new FilterReader(text) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                int read = super.read(buffer, offset, length);
                for (int i = offset; i < offset + read; i++) {
                    buffer[i] = buffer[i] == '\u00a0' ? ' ' : buffer[i];
                }
                return read;
            }
        };
    }

    /** Values get line numbers only where the origin is a whole file, with no key. */
    public static Node parse(Reader text, Origin origin) {
        LoaderOptions limits = new LoaderOptions();
        limits.setCodePointLimit(MAX_CHARACTERS);
        limits.setNestingDepthLimit(MAX_DEPTH);
        limits.setMaxAliasesForCollections(MAX_VALUES);
        boolean lines = origin.key().isEmpty();
        try {
            org.yaml.snakeyaml.nodes.Node root = new Yaml(limits).compose(text);
            return root == null ? new Node.Scalar("", origin) : new Yamls().convert(root, origin, lines, 0);
        } catch (MarkedYAMLException e) {
            String problem = e.getProblem().contains("TAB")
                    ? "indent with spaces, not tabs"
                    : e.getProblem().replaceAll("\\s+", " ");
            throw origin.atLine(lines ? e.getProblemMark().getLine() + 1 : 0).error("not valid YAML: " + problem);
        } catch (YAMLException e) {
            throw origin.error("not a scenario that twinq can read: " + e.getMessage());
        }
    }

    public static String write(Node node) {
        try {
            return YAMLMapper.builder()
                    .enable(YAMLGenerator.Feature.MINIMIZE_QUOTES, YAMLGenerator.Feature.INDENT_ARRAYS_WITH_INDICATOR)
                    .disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER, YAMLGenerator.Feature.SPLIT_LINES)
                    .build()
                    .writeValueAsString(node.plain());
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Node convert(org.yaml.snakeyaml.nodes.Node node, Origin origin, boolean lines, int depth) {
        if (depth > MAX_DEPTH || ++values > MAX_VALUES) {
            throw Origin.of(origin.source())
                    .atLine(origin.line())
                    .error("its aliases expand past the limit of " + MAX_DEPTH + " levels or "
                            + Spelling.count(MAX_VALUES, "value"));
        }
        if (node instanceof SequenceNode sequence) {
            List<Node> items = new ArrayList<>();
            sequence.getValue()
                    .forEach(item -> items.add(convert(
                            item, at(origin.child(Integer.toString(items.size())), item, lines), lines, depth + 1)));
            return new Node.Sequence(items, origin);
        }
        if (node instanceof MappingNode mapping) {
            return convert(mapping, origin, lines, depth);
        }
        ScalarNode scalar = (ScalarNode) node;
        return new Node.Scalar(scalar.getTag().equals(Tag.NULL) ? "" : scalar.getValue(), origin);
    }

    private Node convert(MappingNode mapping, Origin origin, boolean lines, int depth) {
        Map<String, Node> entries = new LinkedHashMap<>();
        Map<String, Node> merged = new LinkedHashMap<>();
        for (NodeTuple entry : mapping.getValue()) {
            if (!(entry.getKeyNode() instanceof ScalarNode key)) {
                throw at(origin, entry.getKeyNode(), lines).error("a key must be plain text");
            }
            String name = key.getValue().strip();
            Node value = convert(
                    entry.getValueNode(),
                    key.getTag().equals(Tag.MERGE) ? origin : at(origin.child(name), key, lines),
                    lines,
                    depth + 1);
            if (key.getTag().equals(Tag.MERGE)) {
                value.asMapping("a mapping after <<").entries().forEach(merged::putIfAbsent);
                continue;
            }
            Node first = entries.putIfAbsent(name, value);
            if (first != null) {
                throw value.origin()
                        .error("the key is repeated"
                                + (lines
                                        ? "; it is first on line "
                                                + first.origin().line()
                                        : ""));
            }
        }
        merged.forEach(entries::putIfAbsent);
        return new Node.Mapping(entries, origin);
    }

    private static Origin at(Origin origin, org.yaml.snakeyaml.nodes.Node node, boolean lines) {
        return lines ? origin.atLine(node.getStartMark().getLine() + 1) : origin;
    }
}
