package org.twinq.reports.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.PrintWriter;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProgressLineTest {
    /** Waits for the first line, without ever reporting progress. */
    @Test
    @Timeout(60)
    void workThatNeverReportsIsStillNotSilent() throws IOException {
        try (PipedReader lines = new PipedReader();
                ProgressLine line = new ProgressLine(
                        new PrintWriter(new PipedWriter(lines), true), false, Duration.ofMillis(100))) {
            line.of("running").update("point", 0, 0, 1);
            line.start();
            assertThat(new BufferedReader(lines).readLine()).matches("running: point +\\d+ s so far");
        }
    }
}
