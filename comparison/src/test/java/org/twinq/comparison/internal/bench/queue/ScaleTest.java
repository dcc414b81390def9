package org.twinq.comparison.internal.bench.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinq.comparison.Comparison;
import org.twinq.comparison.Scenario;
import org.twinq.comparison.result.QueueMetrics;
import org.twinq.comparison.result.Results;
import org.twinq.comparison.result.Scope;
import org.twinq.comparison.result.Subject;
import org.twinq.config.BadInputException;

class ScaleTest {
    private static final Scope LINK = Scope.link("link");
    private static final String CROWD =
            "{duration: 2h, dt: 10s, engine: none, traffic: [{model: video, users: 10, interuse: 10min, profile: [1, 2]}], link: {rate: 9Mb/s}, compare: [point, diffusion]}";

    private static Results run(String yaml, String... settings) {
        Scenario.Builder builder = Scenario.builder(yaml, "test");
        Stream.of(settings).forEach(builder::override);
        return Comparison.create().run(builder.build());
    }

    /**
     * Both models are homogeneous: a thousand times the traffic into a thousand times the rate gives a thousand times
     * the queue.
     */
    @ParameterizedTest
    @ValueSource(strings = {"point", "diffusion"})
    void aScaleMultipliesTheQueueOfAScaledLink(String model) {
        double[] plain = run(CROWD).series(LINK, Subject.model(model)).queue();

        double[] scaled = run(CROWD, "traffic.0.scale=1000", "link.rate=9Gb/s")
                .series(LINK, Subject.model(model))
                .queue();

        assertThat(StatUtils.max(plain)).isPositive();
        assertThat(scaled).containsExactly(MathArrays.scale(1000, plain), within(1e-6 * StatUtils.max(plain)));
    }

    @Test
    void intensityCountsTheScale() {
        String steady = "traffic.0.profile=";

        assertThat(run(CROWD, steady, "intensity=60%", "traffic.0.scale=4", "link.rate=36Mb/s")
                        .inflow(LINK))
                .containsExactly(
                        MathArrays.scale(4, run(CROWD, steady, "intensity=60%").inflow(LINK)), within(1.0));
    }

    /** A packet of 12,000 bits takes 12 ns at 1 Tb/s, and 20 ns at the 600 Gb/s that the higher class leaves. */
    @ParameterizedTest
    @CsvSource({"published, 12e-9", "residual, 20e-9"})
    void theLatencyIsThatOfAUsualPacket(String rule, double latency) {
        Results results = run(
                "{duration: 1min, engine: none, compare: point, link: {rate: 1Tb/s}, traffic: [{model: constant, rate: 1Mb/s, scale: 1000}, {model: constant, rate: 4Mb/s, scale: 100000, priority: 1}]}",
                "latency=" + rule);

        assertThat(results.firstPoint()
                        .get(Scope.OVERALL, Subject.model("point"), QueueMetrics.MAX_LATENCY)
                        .mean())
                .isCloseTo(latency, withinPercentage(0.01));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "engine=lindley | set engine: none",
                "compare=multiscale | a signature cannot describe",
                "traffic.0={model: video, scale: 2, transport: reno, rtt: 1s} | a scaled flow has none"
            })
    void whatNeedsPacketsIsRefused(String setting, String reason) {
        assertThatThrownBy(() -> run(CROWD, "traffic.0.scale=2", setting))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
    }
}
