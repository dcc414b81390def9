package org.twinq.comparison.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
    @TempDir
    Path root;

    private void write(boolean commit, List<Path> inputs, String... names) throws IOException {
        try (OutputFolder folder = new OutputFolder(root, inputs)) {
            for (String name : names) {
                folder.text(name, Boolean.toString(commit));
            }
            if (commit) {
                folder.commit();
            }
        }
    }

    @Test
    void aFailedRunLeavesEarlierResultsAsTheyWere() throws IOException {
        write(true, List.of(), "summary.json");
        write(false, List.of(), "summary.json", "runs.csv");
        assertThat(root.resolve("summary.json")).hasContent("true");
        assertThat(root.resolve("runs.csv")).doesNotExist();
    }

    @Test
    void staleResultsGoAndTheUsersFilesStay() throws IOException {
        write(true, List.of(), "figures/old.png");
        Path mine = Files.writeString(root.resolve("figures/mine.png"), "mine");
        write(true, List.of(), "figures/new.png");
        assertThat(root.resolve("figures/old.png")).doesNotExist();
        assertThat(mine).hasContent("mine");
    }

    @Test
    void aUsersScenarioIsNeverOverwritten() throws IOException {
        Path scenario = Files.writeString(root.resolve("scenario.yaml"), "mine");
        assertThatThrownBy(() -> write(true, List.of(scenario), "runs.csv", "scenario.yaml"))
                .hasMessageContaining("would overwrite this input");
        assertThat(scenario).hasContent("mine");
        assertThat(root.resolve("runs.csv")).doesNotExist();
    }

    @Test
    void aNameStaysTextInASpreadsheetAndANegativeNumberANumber() throws IOException {
        StringWriter out = new StringWriter();
        new Csv(out).row(List.of("=1+1", "@a,b", -1.5, Double.NaN, 1e-7));
        assertThat(out).hasToString("'=1+1,\"'@a,b\",-1.5,,1e-7\n");
    }
}
