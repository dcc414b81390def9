package org.example;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.twinq.comparison.Accuracy;

class QueueAccuracyTest {
    @Test
    void theLogisticModelStaysAccurate() {
        Accuracy.of(Path.of("video.yaml"))
                .set("replications", "5")
                .expect("logistic", "global_relative_error", "3%")
                .expectEveryRun("logistic", "max_delay_gap_s", "60s")
                .verify();
    }
}
