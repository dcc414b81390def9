package org.twinq.reports.internal.study;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.twinq.comparison.Scenario;

/** The scenario files of examples/ that the jar holds. */
public final class Examples {
    private static final String FOLDER = "/org/twinq/reports/examples/";

    private Examples() {}

    /**
     * @param file such as "studies/case-study"
     * @param settings as for {@code --set}
     */
    public static Scenario load(String file, List<String> settings) {
        try (InputStream in =
                Objects.requireNonNull(Examples.class.getResourceAsStream(FOLDER + file + ".yaml"), file)) {
            Scenario.Builder builder =
                    Scenario.builder(new String(in.readAllBytes(), StandardCharsets.UTF_8), file + ".yaml");
            settings.forEach(builder::override);
            return builder.build();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
