package org.twinq.config;

import java.nio.file.Path;
import java.util.List;
import org.twinq.config.internal.Key;
import org.twinq.config.internal.Types;
import org.twinq.core.Dimension;

/**
 * A setting of a model. This one declaration feeds validation, {@code --set}, sweeps, {@code twinq list} and the JSON
 * Schema. A parameter is required until it is given a default. Create parameters with the factories here; do not
 * implement this interface.
 *
 * @param <T> the type of its value
 */
public interface Parameter<T> {
    /** A time above zero, written like {@code 90s} and read in seconds. */
    static Parameter<Double> time(String name, String meaning) {
        return Key.of(name, Types.positive(Dimension.TIME), meaning);
    }

    /** A rate above zero, written like {@code 2Mb/s} and read in bits per second. */
    static Parameter<Double> rate(String name, String meaning) {
        return Key.of(name, Types.positive(Dimension.RATE), meaning);
    }

    /** A size above zero, written like {@code 1500B} and read in bits. */
    static Parameter<Double> size(String name, String meaning) {
        return Key.of(name, Types.positive(Dimension.SIZE), meaning);
    }

    /** A number or percentage from {@code min} to {@code max}, both included. */
    static Parameter<Double> number(String name, double min, double max, String meaning) {
        return Key.of(name, Types.number(min, max), meaning);
    }

    /** A whole number from {@code min} to {@code max}, both included. */
    static Parameter<Integer> count(String name, int min, int max, String meaning) {
        return Key.of(name, Types.count(min, max), meaning);
    }

    /** One of the given words. */
    static Parameter<String> choice(String name, List<String> words, String meaning) {
        return Key.of(name, Types.choice(words, word -> word), meaning);
    }

    /** A file that exists, relative to the scenario. Kept runs are discarded when its content changes. */
    static Parameter<Path> file(String name, String meaning) {
        return Key.of(name, Types.FILE, meaning);
    }

    /** The key that sets it in a scenario. */
    String name();

    /** This parameter with a default, spelt as in a scenario. */
    Parameter<T> orElse(String text);

    /** This parameter with no default and no need to be set. Ask {@link Settings#has} before reading it. */
    Parameter<T> optional();
}
