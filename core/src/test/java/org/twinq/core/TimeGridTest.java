package org.twinq.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class TimeGridTest {
    @Test
    void aTimeOnADecimalEdgeOpensTheNextBin() {
        TimeGrid grid = TimeGrid.of(0.1, 1000);
        for (int edge = 1; edge < 1000; edge++) {
            double time = Double.parseDouble(edge + "e-1");
            assertThat(grid.binOf(time)).isEqualTo(edge);
            assertThat(grid.binOf(Math.nextDown(time))).isEqualTo(edge - 1);
        }
    }

    @Test
    void coversADurationWithTheFewestBins() {
        assertThat(TimeGrid.covering(0.7, 0.1).bins()).isEqualTo(7);
        assertThat(TimeGrid.covering(Math.nextUp(0.7), 0.1).bins()).isEqualTo(8);
        assertThatThrownBy(() -> TimeGrid.covering(3e8, 1)).hasMessageContaining("limit of 20,000,000 bins");
    }
}
