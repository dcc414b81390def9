package org.twinq.config.internal;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A kind of value in a scenario.
 *
 * @param form how to write one, for messages and {@code twinq list}
 * @param schema its JSON Schema, as maps and lists
 */
public record Type<T>(String form, Map<String, Object> schema, Function<Node, Read<T>> reader) {
    /** A value, and the node that gives it with every default written out. */
    public record Read<T>(T value, Node complete) {}

    /** A type written as one piece of text. The parser refuses text by an {@link IllegalArgumentException}. */
    public static <T> Type<T> scalar(String form, Map<String, Object> schema, Function<String, T> parser) {
        return new Type<String>(form, schema, node -> {
                    String text = node.asText(form);
                    if (text.isEmpty()) {
                        throw node.origin().error("has no value; expected " + form);
                    }
                    return new Read<>(text, node);
                })
                .map(parser);
    }

    public Read<T> read(Node node) {
        return reader.apply(node);
    }

    /** Reads a value that was not written in a file, such as an option's. */
    public T parse(String text, String source) {
        return read(new Node.Scalar(text, Origin.of(source))).value();
    }

    /**
     * This type with its values converted. An {@link IllegalArgumentException} becomes an error at the value's line.
     */
    public <R> Type<R> map(Function<T, R> convert) {
        return new Type<>(form, schema, node -> {
            Read<T> read = read(node);
            try {
                return new Read<>(convert.apply(read.value()), read.complete());
            } catch (IllegalArgumentException e) {
                throw node.origin().error(String.valueOf(e.getMessage()));
            }
        });
    }

    public Type<T> require(Predicate<T> condition, String reason) {
        return map(value -> {
            if (!condition.test(value)) {
                throw new IllegalArgumentException(reason);
            }
            return value;
        });
    }

    /** This type, or {@code other} for the nodes that {@code when} picks. */
    public Type<T> or(Predicate<Node> when, Type<T> other) {
        return new Type<>(
                form + ", or " + other.form,
                Map.of("anyOf", List.of(schema, other.schema)),
                node -> when.test(node) ? other.read(node) : read(node));
    }

    /** This type, or a word that stands for {@code value}. */
    public Type<T> orWord(String word, T value) {
        return or(
                node -> node instanceof Node.Scalar scalar
                        && scalar.text().strip().equalsIgnoreCase(word),
                scalar(word, Map.of("const", word), text -> value));
    }

    public Type<T> describedAs(String newForm) {
        return new Type<>(newForm, schema, reader);
    }
}
