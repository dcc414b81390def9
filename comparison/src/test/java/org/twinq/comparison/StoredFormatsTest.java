package org.twinq.comparison;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Files as version 1 of the formats wrote them. They must go on opening, so they are never edited. */
class StoredFormatsTest {
    private static final Path STORED = Path.of("src/test/resources/format-1");

    /** The summary is a fingerprint: twinq's own output. */
    @Test
    void aStoredScenarioStillGivesItsStoredBaseline() {
        Accuracy.of(STORED.resolve("scenario.yaml"))
                .baseline(STORED.resolve("summary.json"), 1e-3)
                .verify();
    }
}
