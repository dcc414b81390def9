package org.twinq.fluid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LogisticQueueTest {
    private static final LogisticQueue EXAMPLE = new LogisticQueue(1, 0.5);

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 1, 5, 40})
    void aConstantInflowGivesEquation311(double time) {
        assertThat(EXAMPLE.step(1, 0.5, 0.5, time))
                .isCloseTo(2 * Math.log(1 + (Math.exp(0.5) - 1) * Math.exp(-0.25 * time)), withinPercentage(1e-8));
    }

    @Test
    void theEmptyingTimeIsEquation313AndItsBoundEquation312() {
        double time = EXAMPLE.emptyingTime(1, 0.5, 0.05);
        assertThat(time).isCloseTo(4 * Math.log((Math.exp(0.5) - 1) / (Math.exp(0.025) - 1)), within(1e-12));
        assertThat(EXAMPLE.step(1, 0.5, 0.5, time)).isCloseTo(0.05, within(1e-14));
        assertThat(EXAMPLE.emptyingTimeBound(1, 0.5, 0.05))
                .isCloseTo(1.9 + 4 * Math.log(20), within(1e-12))
                .isGreaterThan(time);
        assertThatThrownBy(() -> EXAMPLE.emptyingTime(1, 1, 0.05)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aQueueOfThousandsOfTimeConstantsDrainsLikeThePointQueue() {
        assertThat(EXAMPLE.step(1e6, 0, 0, 1000)).isEqualTo(999_000);
        assertThat(EXAMPLE.step(1e6, 0, 0, 1e6)).isCloseTo(2 * Math.log(2), within(1e-9));
    }

    @Property(seed = "1")
    void theQueueStaysPositiveAndFirstInIsFirstOut(
            @ForAll @DoubleRange(max = 1e4) double backlog,
            @ForAll @DoubleRange(max = 3) double from,
            @ForAll @DoubleRange(max = 3) double to,
            @ForAll @DoubleRange(min = 0.01, max = 1e4) double dt) {
        double next = EXAMPLE.step(backlog, from, to, dt);
        assertThat(next).isNotNegative();
        assertThat(EXAMPLE.exitTime(dt, next)).isGreaterThanOrEqualTo(EXAMPLE.exitTime(0, backlog) * (1 - 1e-12));
        assertThat(EXAMPLE.outflow(to, next)).isBetween(0.0, 1.0);
    }

    @Test
    void theOutflowIsEquation32AndTheExitTimeEquation314() {
        LogisticQueue queue = new LogisticQueue(10, Math.log(2));
        assertThat(new double[] {queue.outflow(4, 2), queue.outflow(4, 0), queue.outflow(12, 0), queue.exitTime(3, 25)})
                .containsExactly(new double[] {10 - 6 / 4.0, 4, 10, 5.5}, within(1e-12));
    }

    /** The inflow crosses the rate after 1 s, and the triangle after that has a base of 3 s and a height of 6. */
    @Test
    void aRisingInflowQueuesFromWhereItCrossesTheRate() {
        assertThat(new LogisticQueue(10, 1).step(0, 8, 16, 4)).isCloseTo(9, within(1e-12));
    }

    @Test
    void aLongQueueEmptiesAtTheSpareRateUntilItsLastPart() {
        assertThat(EXAMPLE.emptyingTime(1000, 0.5, 200)).isCloseTo(1600, within(1e-9));
    }
}
