package org.twinq.fluid.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinq.core.Buffer;
import org.twinq.core.Link;
import org.twinq.fluid.internal.network.HopSeries;

/** Expected values from SciPy's DOP853 at a relative tolerance of 1e-13, compared within 1e-7 of the largest. */
class ReferenceValuesTest {
    private static final Link LINK = Link.of("link", 10);
    private static final double[] INFLOW = {4, 14, 18, 6, 2, 12, 0, 3};

    private static void assertMatches(double[] actual, double... expected) {
        assertThat(actual).containsExactly(expected, within(1e-7 * StatUtils.max(expected)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"exact", "dormand-prince", "adams-moulton"})
    void logistic(String solver) {
        HopSeries result = Solved.of("logistic", Map.of("solver", solver), LINK, 10, INFLOW);
        assertMatches(result.queue(), 0, 8, 68, 88.00799486, 29.60777522, 9.540198454, 0.7835908306, 0.001528236858);
        assertMatches(result.outflow(), 4, 10, 10, 9.993929384, 9.098893549, 10, 0.5615169892, 3.000788908);
    }

    @ParameterizedTest
    @ValueSource(strings = {"exact", "dormand-prince", "adams-moulton"})
    void logisticHold(String solver) {
        HopSeries result = Solved.of("logistic-hold", Map.of("solver", solver), LINK, 10, INFLOW);
        assertMatches(
                result.queue(), 0, 40, 120, 80.03515524, 9.397633724, 29.39763372, 0.06562763726, 0.0003767791803);
        assertMatches(result.outflow(), 4, 10, 10, 9.996484476, 9.063752152, 10, 2.933200609, 3.006525086);
    }

    @Test
    void pointAndNoQueue() {
        HopSeries result = Solved.of("point", Map.of(), LINK, 10, INFLOW);
        assertMatches(result.queue(), 0, 40, 120, 80, 0, 20, 0, 0);
        assertMatches(result.outflow(), 4, 10, 10, 10, 10, 10, 2, 3);
        assertMatches(Solved.of("no-queue", Map.of(), LINK, 10, INFLOW).outflow(), INFLOW);
    }

    @ParameterizedTest
    @ValueSource(strings = {"exact", "dormand-prince", "adams-moulton"})
    void finiteBuffer(String solver) {
        assertMatches(
                Solved.of(
                                "logistic",
                                Map.of("solver", solver, "steepness", 50),
                                LINK.withBuffer(Buffer.ofBits(50)),
                                10,
                                INFLOW)
                        .queue(),
                0,
                8,
                49.98850503,
                40.80660881,
                2.81606127,
                2.292344736,
                0.2111512683,
                0.0004031712894);
    }

    @ParameterizedTest
    @ValueSource(strings = {"exact", "dormand-prince", "adams-moulton"})
    void threeServers(String solver) {
        assertMatches(
                Solved.of(
                                "logistic",
                                Map.of("solver", solver),
                                Link.of("link", 4).withServers(3),
                                10,
                                INFLOW)
                        .queue(),
                0,
                3.96875,
                43.96875,
                45.04015734,
                2.733352222,
                1.937500001,
                0.4323305048,
                0.08395044022);
    }

    @ParameterizedTest
    @ValueSource(strings = {"exact", "dormand-prince", "adams-moulton"})
    void twoPriorities(String solver) {
        Solved result = Solved.of(
                "logistic",
                Map.of("solver", solver),
                Solved.shared(LINK, 1, 0),
                10,
                1,
                new double[] {2, 6, 12, 3, 1, 8, 1, 1},
                new double[] {3, 7, 5, 4, 2, 5, 2, 2});
        assertMatches(
                result.hop(0).queue(),
                0,
                1.638048248,
                16.56051631,
                8.702787489,
                0.8845522304,
                2.218206069,
                0.8824520234,
                0.1202715363);
        assertMatches(
                result.hop(1).queue(),
                0,
                3.986951752,
                39.06448369,
                72.85999216,
                55.70872698,
                47.01509096,
                43.19645895,
                7.74628524);
    }

    /** The triangle above the rate has height 990 and base 1.98. */
    @ParameterizedTest
    @ValueSource(strings = {"exact", "dormand-prince", "adams-moulton"})
    void noSolverStepsOverAShortPulse(String solver) {
        double[] inflow = new double[5000];
        inflow[4000] = 1000;
        assertThat(Solved.of("logistic", Map.of("solver", solver, "alpha", "1/b"), LINK, 1, inflow)
                        .queue()[4001])
                .isCloseTo(990 * 0.99 - 0.05, within(1e-5));
    }
}
