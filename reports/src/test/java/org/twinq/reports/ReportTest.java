package org.twinq.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.twinq.comparison.Comparison;
import org.twinq.comparison.Scenario;
import org.twinq.config.BadInputException;
import org.twinq.reports.internal.cli.Twinq;

class ReportTest {
    @Test
    void writesWhatTheCommandDoesAndSparesTheUsersFiles(@TempDir Path root) throws IOException {
        Path file = Files.writeString(
                root.resolve("s.yaml"),
                "{duration: 5min, engine: lindley, traffic: {model: poisson, rate: 1Mb/s}, link: {rate: 3Mb/s}, compare: point, expect: {point: {global_relative_error: 90%}}}");
        Report report = Report.of(Comparison.create().run(Scenario.read(file)));
        Path folder = Files.createDirectory(root.resolve("library"));
        Path mine = Files.writeString(folder.resolve("runs.csv"), "mine");
        assertThatThrownBy(() -> report.writeTo(folder))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("runs.csv");
        assertThat(mine).hasContent("mine");

        report.forced().writeTo(folder);
        Twinq.succeed("run", file.toString(), "-o", root.resolve("command").toString());
        for (String name :
                List.of("summary.json", "runs.csv", "series.csv", "junit.xml", "scenario.yaml", "report.html")) {
            assertThat(folder.resolve(name))
                    .hasSameBinaryContentAs(root.resolve("command").resolve(name));
        }
    }
}
