package org.twinq.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.twinq.comparison.result.Check;
import org.twinq.comparison.result.Estimate;
import org.twinq.comparison.result.QueueMetrics;
import org.twinq.comparison.result.Results;
import org.twinq.comparison.result.Subject;

class AccuracyTest {
    @TempDir
    Path folder;

    private Accuracy accuracy() throws IOException {
        return Accuracy.of(Files.writeString(folder.resolve("s.yaml"), Scenarios.VIDEO))
                .set("seed", "7");
    }

    @Test
    void aMissGivesTheLimitTheValueAndTheSeed() {
        assertThatThrownBy(() -> accuracy()
                        .expect("no-queue", "max_occupancy_error", "50%")
                        .verify())
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("limit 50%, 100% (seed 7)");
    }

    @Test
    void anUndefinedMetricIsAMiss() {
        assertThatThrownBy(() -> accuracy()
                        .set("engine", "none")
                        .expect("logistic", "global_relative_error", "1000%")
                        .verify())
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("undefined");
    }

    @Test
    void theWorstRunCanMissWhatTheMeanMeets() throws IOException {
        Estimate errors = Scenarios.run(Scenarios.load(Scenarios.VIDEO, "seed=7", "replications=3"))
                .firstPoint()
                .get(Scenarios.LINK, Subject.model("point"), QueueMetrics.GLOBAL_RELATIVE_ERROR);
        String between = Double.toString((errors.mean() + errors.max()) / 2);
        Accuracy three = accuracy().set("replications", "3");
        three.expect("point", "global_relative_error", between).verify();
        assertThatThrownBy(() -> three.expectEveryRun("point", "global_relative_error", between)
                        .verify())
                .isInstanceOf(AssertionError.class);
    }

    @Test
    void aBaselineHoldsUntilANumberMovesOrARunIsMissing() throws IOException {
        Path summary = Files.writeString(
                folder.resolve("summary.json"),
                Scenarios.summary(Scenarios.run(Scenarios.load(Scenarios.VIDEO, "seed=7"))));
        accuracy().set("engine", "dsol").baseline(summary, 1e-9).verify();
        assertThatThrownBy(() -> accuracy()
                        .set("link.rate", "11Mb/s")
                        .baseline(summary, 0.01)
                        .verify())
                .hasMessageContaining("links.link.intensity was");
        assertThatThrownBy(() -> accuracy()
                        .set("compare", "point")
                        .baseline(summary, 0.01)
                        .verify())
                .hasMessageContaining("is missing");
        assertThatThrownBy(() ->
                        accuracy().set("seed", "8").baseline(summary, 0.01).verify())
                .hasMessageContaining("no such run");
        assertThatThrownBy(() -> accuracy().baseline(Files.writeString(summary, "{\"runs\": [{\"seed\": 7}]}"), 0.01))
                .hasMessageContaining("holds no results");
    }

    @Test
    void aTestThatChecksNothingDoesNotPass() {
        assertThatThrownBy(() -> accuracy().verify()).hasMessageContaining("nothing to verify");
    }

    @Test
    void runGivesTheNumbersAndTheMisses() throws IOException {
        Results results =
                accuracy().expect("no-queue", "max_occupancy_error", "50%").run();
        assertThat(results.firstPoint().errors(Scenarios.LINK, "no-queue").maxOccupancyError())
                .isEqualTo(1);
        assertThat(results.checks()).extracting(Check::passed).containsExactly(false);
    }
}
