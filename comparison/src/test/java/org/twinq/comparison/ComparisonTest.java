package org.twinq.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.twinq.comparison.result.Check;
import org.twinq.comparison.result.ErrorMetrics;
import org.twinq.comparison.result.QueueMetrics;
import org.twinq.comparison.result.Results;
import org.twinq.comparison.result.Scope;
import org.twinq.comparison.result.Subject;
import org.twinq.config.BadInputException;
import org.twinq.core.Link;
import org.twinq.core.TimeGrid;
import org.twinq.des.PacketSimulator;
import org.twinq.traffic.model.TrafficModels;
import org.twinq.traffic.model.VideoUser;
import org.twinq.traffic.stream.Flow;
import org.twinq.traffic.stream.Workload;

/** The public way from a scenario to its numbers, on traffic whose queue can be worked out by hand. */
class ComparisonTest {
    private static final Scope LINK = Scope.link("link");

    @TempDir
    Path folder;

    /** 80, 160, 0, 0 and 40 bits in five seconds, into 80 b/s. */
    private Scenario.Builder trace() throws IOException {
        Path file = Files.writeString(folder.resolve("t.csv"), "time,length\n0,10\n0.5,10\n1.25,10\n4.25,5\n");
        return Scenario.builderOfTrace(file)
                .set("offset", "0.5s")
                .link(80)
                .dt(1)
                .duration(5)
                .compare("point", "no-queue");
    }

    @Test
    void givesTheErrorsAndBothQueues() throws IOException {
        Results results = Comparison.create().run(trace().build());
        assertThat(results.times()).containsExactly(1, 2, 3, 4, 5);
        assertThat(results.inflow(LINK)).containsExactly(80, 160, 0, 0, 40);
        assertThat(results.series(LINK, Subject.PACKETS).queue()).containsExactly(40, 120, 40, 0, 20);
        assertThat(results.series(LINK, Subject.model("point")).queue()).containsExactly(0, 80, 0, 0, 0);
        ErrorMetrics errors = results.firstPoint().errors(LINK, "point");
        assertThat(errors.errorRelativeToMax()).isCloseTo(Math.sqrt((3 * 1600 + 400) / 5.0) / 120, within(1e-15));
        assertThat(errors.maxOccupancyError()).isCloseTo(1 / 3.0, within(1e-15));
        assertThat(results.inputs()).contains(folder.resolve("t.csv"));
    }

    @Test
    void whatWasNotMeasuredIsRefusedAndWhatIsReturnedIsACopy() throws IOException {
        Results results = Comparison.create().run(trace().build());
        assertThatThrownBy(() -> results.firstPoint().errors(LINK, "logistic"))
                .hasMessageContainingAll("logistic", "point");
        assertThatThrownBy(() -> results.series(Scope.link("core"), Subject.PACKETS))
                .hasMessageContaining("link 'core'");
        assertThat(results.firstPoint().find(LINK, Subject.PACKETS, QueueMetrics.LOSS))
                .isEmpty();
        results.inflow(LINK)[0] = -1;
        results.firstPoint().get(LINK, Subject.PACKETS, QueueMetrics.PACKETS).values()[0] = -1;
        assertThat(results.inflow(LINK)[0]).isEqualTo(80);
        assertThat(results.firstPoint()
                        .get(LINK, Subject.PACKETS, QueueMetrics.PACKETS)
                        .mean())
                .isEqualTo(4);
    }

    @Test
    void aSweepReportsItsProgressAndIsFoundInItsCache() throws IOException {
        Scenario sweep = trace().sweep("link.rate", "80b/s", "160b/s")
                .replications(2)
                .set("expect.packet.max_queue_bits", "100b")
                .build();
        List<Double> fractions = new ArrayList<>();
        Comparison cached = Comparison.create().withCache(folder.resolve("cache"));
        Results results = cached.withProgress((stage, fraction, finished, runs) -> fractions.add(fraction))
                .run(sweep);
        assertThat(fractions).startsWith(0.0).endsWith(1.0);
        assertThat(results.checks()).extracting(Check::passed).containsExactly(false, true);
        Results again = cached.run(Scenario.builder(sweep.toYaml(), "copy").build());
        assertThat(List.of(results.reusedRuns(), again.reusedRuns())).containsExactly(0, 4);
        assertThat(again.series(LINK, Subject.PACKETS).queue()).containsExactly(40, 120, 40, 0, 20);
    }

    @Test
    void aScenarioInCodeHasThePacketsOfTheSameFlowsWithoutOne() {
        Scenario scenario = Scenario.builder()
                .duration(600)
                .seed(4)
                .source("video", 3)
                .source("poisson", 1, Map.of("rate", "1Mb/s"))
                .link(4e6)
                .set("engine", "lindley")
                .build();
        Workload workload = Workload.of(
                Link.of("link", 4e6),
                Flow.of(VideoUser.ofThesis(), 3),
                Flow.of(TrafficModels.configure("poisson", Map.of("rate", "1Mb/s")), 1));
        assertThat(Comparison.create()
                        .run(scenario)
                        .series(LINK, Subject.PACKETS)
                        .outflow())
                .isEqualTo(PacketSimulator.lindley()
                        .run(workload, TimeGrid.of(60, 10), 4)
                        .link("link")
                        .series()
                        .outflow());
    }

    @Test
    void aFaultNamesItsKey() {
        assertThatThrownBy(() -> Scenario.builder()
                        .duration(60)
                        .source("video", 1, Map.of("interuse", "5"))
                        .link(1e6)
                        .build())
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("traffic.0.interuse", "no unit");
    }
}
