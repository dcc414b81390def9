package org.twinq.fluid.internal.tcp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScatterTest {
    /**
     * The link idles below a queue of 64, overflows above 20, and holds 100. Of 200 arrivals it so loses 0.4 * 200 *
     * ((q - 20) / 80)², and of its capacity of 100 it sends 100 √(q / 64). The rows have q = 16, 36, 80 and 100.
     */
    @ParameterizedTest
    @CsvSource({"66, 50, 0", "114.2, 75, 3.2", "225, 100, 45", "290, 100, 90"})
    void aStepEndsWhereQueueSentAndLostAddUp(double held, double sent, double lost) {
        Scatter.Outcome outcome = new Scatter(64, 20, 100).settle(held, 200, 100);

        assertThat(outcome.sent()).isCloseTo(sent, within(1e-9));
        assertThat(outcome.lost()).isCloseTo(lost, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"30, 50, 30, 0", "140, 50, 100, 0", "170, 50, 100, 20", "170, 0, 100, 70", "1e9, Infinity, 100, 0"})
    void withoutBurstsItIsAPlainFluidQueue(double held, double limit, double sent, double lost) {
        assertThat(Scatter.of(0, true, limit).settle(held, held, 100)).isEqualTo(new Scatter.Outcome(sent, lost));
    }

    /** The step may be a millionth of the buffer, or a million times it. */
    @Test
    void whatStaysFitsTheBufferAndObeysTheLawAtEveryScale() {
        Random random = new Random(1);
        for (int trial = 0; trial < 10_000; trial++) {
            double capacity = Math.pow(10, random.nextDouble(-6, 6));
            double arrivals = capacity * random.nextDouble(3);
            double held = random.nextDouble() + arrivals;
            Scatter scatter = Scatter.of(Math.pow(10, random.nextDouble(-4, 2)), true, 1);

            Scatter.Outcome outcome = scatter.settle(held, arrivals, capacity);

            double left = held - outcome.sent() - outcome.lost();
            double busy = outcome.sent() / capacity;
            assertThat(left).isBetween(-1e-6, 1 + 1e-6);
            assertThat(Math.min(left, scatter.idleBelow())).isCloseTo(scatter.idleBelow() * busy * busy, within(1e-6));
        }
    }
}
