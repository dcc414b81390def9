package org.twinq.comparison.internal.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.twinq.comparison.Scenarios;
import org.twinq.comparison.internal.bench.RunContext;
import org.twinq.comparison.internal.result.RunResult;
import org.twinq.comparison.internal.run.RunCache;
import org.twinq.comparison.internal.run.RunExecutor;
import org.twinq.comparison.internal.run.Runner;
import org.twinq.comparison.internal.run.Threads;
import org.twinq.comparison.internal.scenario.Plan;
import org.twinq.comparison.result.Progress;
import org.twinq.comparison.result.QueueMetrics;
import org.twinq.comparison.result.Subject;

class AdviceTest {
    private static Advice advise(Plan scenario, String budget) {
        return Advice.of(
                scenario, List.of(Budget.parse(budget)), new Runner(new Threads(2), RunCache.NONE, Progress.SILENT));
    }

    @Test
    void theRecommendedScenarioGivesTheErrorsThatWereReported() {
        Plan scenario = Scenarios.load(Scenarios.VIDEO, "replications=4");
        Advice advice = advise(scenario, "global_relative_error=1%");
        Advice.Pair pair = advice.recommended().orElseThrow();
        assertThat(advice.pairs())
                .filteredOn(other -> other.steps() < pair.steps())
                .isNotEmpty()
                .allMatch(other -> advice.use(other) > 1);
        double[] errors = Scenarios.run(Scenarios.load(advice.scenarioYaml()))
                .firstPoint()
                .get(Scenarios.LINK, pair.model().subject(), QueueMetrics.GLOBAL_RELATIVE_ERROR)
                .values();
        assertThat(new double[] {pair.chosenOn()[0], pair.confirmedOn()[0]})
                .containsExactly(
                        new double[] {Math.max(errors[0], errors[1]), Math.max(errors[2], errors[3])}, within(1e-12));

        // Student's t for three degrees of freedom is 3.1824.
        double mean = 1 - StatUtils.mean(errors) / 0.01;
        double execute = 3.1824 * Math.sqrt(StatUtils.variance(errors)) / 0.01;
        assertThat(new double[] {
                    pair.margin().low(), pair.margin().high(), pair.margin().lowOfOneRun()
                })
                .containsExactly(
                        new double[] {mean - execute / 2, mean + execute / 2, mean - execute * Math.sqrt(1.25)},
                        within(1e-4));
    }

    /** This runner says that each run's traffic took a second for every model that it was binned for. */
    @Test
    void thePacketsAreTimedInAPlainRun() {
        Plan scenario = Scenarios.load(Scenarios.VIDEO, "duration=10min", "compare=point");
        RunExecutor clocked = (given, tasks, listener) -> tasks.forEach(task -> {
            RunResult result = (RunResult) task.run(given, false, RunContext.Listener.SILENT);
            result.seconds().put(Subject.PACKETS.name(), result.seconds().size() - 1.0);
            listener.finished(task, result);
        });
        assertThat(Advice.of(scenario, Budget.USUAL, new Runner(clocked, RunCache.NONE, Progress.SILENT))
                        .packetSeconds())
                .isEqualTo(1);
    }

    @Test
    void aBudgetOutOfReachGivesTheClosest() {
        Advice advice = advise(Scenarios.load(Scenarios.VIDEO, "duration=20min"), "global_relative_error=1e-9");
        assertThat(advice.recommended()).isEmpty();
        assertThat(advice.pairs()).allMatch(pair -> advice.use(pair) >= advice.use(advice.best()));
    }

    /** The first half never queues, so ignoring the queue looks exact there. */
    @Test
    void whatIsChosenOnTheFirstHalfOfATraceMustHoldOnTheSecond(@TempDir Path folder) throws IOException {
        Path trace = Files.writeString(
                folder.resolve("t.csv"),
                IntStream.range(0, 40)
                        .mapToObj(second -> second + "," + (second == 25 ? 5e6 : 6e5))
                        .collect(Collectors.joining("\n", "time,bps\n", "")));
        Advice advice = advise(
                Scenarios.load("{link: {rate: 1Mb/s}, traffic: {model: trace}}", "traffic.0.file=" + trace),
                "global_relative_error=2%");
        assertThat(advice.pairs())
                .filteredOn(pair -> pair.model().name().equals("no-queue"))
                .allMatch(pair -> advice.use(pair.chosenOn()) <= 1 && advice.use(pair) > 1);
        assertThat(advice.unconfirmed()).isNotEmpty();
        assertThat(advice.recommended().orElseThrow().model().name()).isNotEqualTo("no-queue");
    }
}
