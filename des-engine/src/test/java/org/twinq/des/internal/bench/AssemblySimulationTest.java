package org.twinq.des.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.twinq.config.BadInputException;
import org.twinq.core.Link;
import org.twinq.des.internal.Rig;
import org.twinq.traffic.stream.Flow;
import org.twinq.traffic.stream.Workload;

class AssemblySimulationTest {
    private record Container(double interval, double bits, boolean atDeadline) {}

    private static List<Container> run(Flow flow, long seed, double horizon, double capacity, double deadline) {
        List<Container> sent = new ArrayList<>();
        Workload.of(Link.of("edge", 1), flow)
                .packets(seed, horizon)
                .drain(new AssemblySimulation(
                        capacity,
                        deadline,
                        (time, interval, bits, atDeadline) -> sent.add(new Container(interval, bits, atDeadline)),
                        BadInputException::new));
        return sent;
    }

    @Test
    void aContainerLeavesForAPacketThatDoesNotFitOrAtTheDeadline() {
        // An exact fit stays. The deadline at 7 comes before the packet at 7, and those at 15 and 19 find nothing to
        // send.
        assertThat(run(Rig.listed(1, 6, 2, 4, 3, 5, 7, 1, 20, 2, 30, 1), 1, 40, 10, 4))
                .containsExactly(
                        new Container(3, 10, false),
                        new Container(4, 5, true),
                        new Container(4, 1, true),
                        new Container(12, 2, true));
    }

    @Test
    void anIntervalRunsFromThePreviousDeparture() {
        assertThat(run(Rig.listed(1, 6, 3, 6, 8, 6), 1, 40, 10, Double.POSITIVE_INFINITY))
                .containsExactly(new Container(3, 6, false), new Container(5, 6, false));
    }

    @Test
    void aPacketLargerThanAContainerIsAnError() {
        assertThatThrownBy(() -> run(Rig.listed(1, 88), 1, 2, 80, 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("11 B, more than a container's 10 B");
    }

    /** An independent simulation of 200,000 fillings from empty gave 13.96 ms. */
    @Test
    void theFirstContainerTakesTheKnownFillingTime() {
        Flow flow = Rig.poisson(1000 * 782 * 8, Map.of("distribution", "table", "values", List.of("64B", "1500B")));
        Rig.assertMean(
                0.01396,
                seed -> LongStream.range(1000 * seed, 1000 * seed + 1000)
                        .mapToDouble(own -> run(flow, own, 0.08, 80_000, Double.POSITIVE_INFINITY)
                                .get(0)
                                .interval())
                        .average()
                        .orElseThrow());
    }
}
