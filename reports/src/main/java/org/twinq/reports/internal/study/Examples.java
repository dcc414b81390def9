package org.twinq.reports.internal.study;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.twinq.comparison.internal.scenario.Plan;
import org.twinq.comparison.internal.scenario.Plugins;
import org.twinq.comparison.internal.scenario.Setting;
import org.twinq.comparison.internal.scenario.Yamls;
import org.twinq.config.internal.Origin;

/** The scenario files of examples/ that the jar holds. */
public final class Examples {
    private static final String FOLDER = "/org/twinq/reports/examples/";

    private Examples() {}

    /**
     * @param file such as "studies/case-study"
     * @param settings as for {@code --set}
     */
    public static Plan load(String file, List<String> settings, Plugins plugins) {
        try (InputStream in =
                Objects.requireNonNull(Examples.class.getResourceAsStream(FOLDER + file + ".yaml"), file)) {
            String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            return Plan.of(
                    Yamls.parse(text, Origin.of(file + ".yaml")).asMapping("a scenario"),
                    settings.stream().map(Setting::parse).toList(),
                    plugins);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
