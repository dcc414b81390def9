package org.twinq.comparison.internal.bench.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.twinq.core.QueueSeries;

/** No two of the quantities that a formula could divide by are equal here. */
class QueueSeriesTest {
    private static final QueueSeries PACKETS =
            new QueueSeries(new double[] {99, 10, 40, 0, 20}, new double[] {99, 3, 0, 4, 12}).between(1, 5);
    private static final QueueSeries MODEL = new QueueSeries(new double[] {11, 38, 2, 50}, new double[] {6, 1, 3, 12});

    @Test
    void theQueueErrorsAreOverThePacketsPeak() {
        assertThat(PACKETS.errorRelativeToMax(MODEL)).isCloseTo(Math.sqrt(1 + 4 + 4 + 900) / 2 / 40, within(1e-15));
        assertThat(PACKETS.maxOccupancyError(MODEL)).isEqualTo(10 / 40.0);
        assertThat(PACKETS.maxDelayGap(MODEL, 8)).isEqualTo(30 / 8.0);
    }

    @Test
    void theOutflowErrorsAreOverThePacketsOutflowAndTheMeanSkipsItsZeros() {
        assertThat(PACKETS.globalRelativeError(MODEL)).isCloseTo(Math.sqrt(9 + 1 + 1) / 13, within(1e-15));
        assertThat(PACKETS.meanRelativeOutflowError(MODEL)).isCloseTo((1 + 0.25 + 0) / 3, within(1e-15));
        assertThat(PACKETS.zeroOutflowBins()).isOne();
    }
}
