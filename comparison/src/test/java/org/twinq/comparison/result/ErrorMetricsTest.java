package org.twinq.comparison.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.twinq.core.QueueSeries;

/** No two of the quantities that a formula could divide by are equal here. */
class ErrorMetricsTest {
    private static final QueueSeries PACKETS =
            new QueueSeries(new double[] {99, 10, 40, 0, 20}, new double[] {99, 3, 0, 4, 12}).between(1, 5);
    private static final QueueSeries MODEL = new QueueSeries(new double[] {11, 38, 2, 50}, new double[] {6, 1, 3, 12});
    private static final ErrorMetrics ERRORS = ErrorMetrics.of(PACKETS, MODEL);

    @Test
    void theQueueErrorsAreOverThePacketsPeak() {
        assertThat(ERRORS.errorRelativeToMax()).isCloseTo(Math.sqrt(1 + 4 + 4 + 900) / 2 / 40, within(1e-15));
        assertThat(ERRORS.maxOccupancyError()).isEqualTo(10 / 40.0);
        assertThat(ErrorMetrics.maxDelayGap(PACKETS, MODEL, 8)).isEqualTo(30 / 8.0);
    }

    @Test
    void theOutflowErrorsAreOverThePacketsOutflowAndTheMeanSkipsItsZeros() {
        assertThat(ERRORS.globalRelativeError()).isCloseTo(Math.sqrt(9 + 1 + 1) / 13, within(1e-15));
        assertThat(ERRORS.meanRelativeOutflowError()).isCloseTo((1 + 0.25 + 0) / 3, within(1e-15));
    }

    @Test
    void idlePacketsLeaveEveryErrorUndefined() {
        assertThat(ErrorMetrics.of(new QueueSeries(new double[4], new double[4]), MODEL))
                .isEqualTo(new ErrorMetrics(Double.NaN, Double.NaN, Double.NaN, Double.NaN));
    }

    @Test
    void seriesOfOtherLengthsOrWithGapsAreRefused() {
        assertThatThrownBy(() -> ErrorMetrics.of(PACKETS.between(0, 3), MODEL)).hasMessageContaining("3 bins");
        assertThatThrownBy(() ->
                        ErrorMetrics.of(new QueueSeries(new double[] {1, Double.NaN, 1, 1}, new double[4]), MODEL))
                .hasMessageContaining("queue[1]");
    }

    @Test
    void theWorkedExampleOfTheManual() {
        QueueSeries packets = new QueueSeries(new double[] {1, 3, 7, 9, 5, 0}, new double[] {5, 10, 10, 10, 10, 9});
        QueueSeries model = new QueueSeries(new double[] {0, 2, 6, 8, 4, 0}, new double[] {6, 10, 10, 10, 10, 8});
        ErrorMetrics errors = ErrorMetrics.of(packets, model);
        assertThat(new double[] {
                    errors.errorRelativeToMax(),
                    errors.maxOccupancyError(),
                    errors.meanRelativeOutflowError(),
                    errors.globalRelativeError(),
                    ErrorMetrics.maxDelayGap(packets, model, 10)
                })
                .containsExactly(new double[] {0.101, 0.111, 0.052, 0.063, 0.1}, within(5e-4));
    }
}
