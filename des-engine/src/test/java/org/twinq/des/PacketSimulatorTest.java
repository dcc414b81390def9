package org.twinq.des;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinq.core.Buffer;
import org.twinq.core.Link;
import org.twinq.core.Network;
import org.twinq.core.Route;
import org.twinq.core.TimeGrid;
import org.twinq.des.internal.Rig;
import org.twinq.traffic.stream.Workload;

class PacketSimulatorTest {
    static Stream<PacketSimulator> simulators() {
        return Stream.of(
                PacketSimulator.dsol(),
                PacketSimulator.lindley(),
                PacketSimulator.dsol().withSecondThread());
    }

    /**
     * At 10 b/s, the packets of 0.5 s, 1.5 s and 3.5 s leave at 2.5 s, 3.5 s and 4 s. That of 1.75 s finds two there.
     */
    @ParameterizedTest
    @MethodSource("simulators")
    void measuresEachFlowAfterAWarmupOfWholeBins(PacketSimulator simulator) {
        Workload workload = Workload.of(
                Link.of("a", 10).withBuffer(Buffer.ofPackets(2)).withDelay(3),
                Rig.listed(0.5, 20, 3.5, 5),
                Rig.listed(1.5, 10, 1.75, 30));
        LongAdder seen = new LongAdder();
        PacketResult result = simulator
                .withWarmup(0.2)
                .withObserver(batch -> seen.add(batch.size()))
                .run(workload, TimeGrid.of(1, 4), 1);
        PacketResult.AtLink link = result.link("a");
        assertThat(seen.sum()).isEqualTo(4);
        assertThat(link.inflow()).containsExactly(20, 40, 0, 5);
        assertThat(link.series().queue()).containsExactly(15, 15, 5, 0);
        assertThat(link.series().outflow()).containsExactly(5, 10, 10, 10);
        assertThat(List.of(link.packets(), link.droppedPackets())).containsExactly(3L, 1L);
        assertThat(List.of(link.lossFraction(), link.meanDelay(), link.maxDelay()))
                .containsExactly(30 / 45.0, 1.25, 2.0);
        assertThat(result.at(workload.network().hopsOf(0)).meanDelay()).isEqualTo(0.5);
        assertThat(result.route(1).meanDelay()).isEqualTo(5);
    }

    @Test
    void refusesWhatItDidNotMeasure() {
        Network network =
                new Network(List.of(Link.of("a", 1), Link.of("b", 1), Link.of("idle", 1)), List.of(Route.of(0, 0, 1)));
        Workload workload = new Workload(network, List.of(Rig.listed(0, 1)));
        PacketResult result = PacketSimulator.lindley().run(workload, TimeGrid.of(1, 1), 1);
        assertThatThrownBy(() -> result.link("c")).hasMessageContaining("unknown link 'c'");
        assertThatThrownBy(() -> result.link("idle")).hasMessageContaining("no route");
        assertThatThrownBy(() -> result.at(network.hops())).hasMessageContaining("one link");
        assertThatThrownBy(() -> PacketSimulator.dsol().withWarmup(0.5).run(workload, TimeGrid.of(1, 1), 1))
                .hasMessageContaining("warm-up");
    }

    /** Four packets arrive together and take 1 to 4 s. The one at 5.5 s takes half a second. */
    @ParameterizedTest
    @MethodSource("simulators")
    void keepsTheDelaysOfEachBinAndPeriod(PacketSimulator simulator) {
        Workload workload = Workload.of(Link.of("a", 10), Rig.listed(0, 10, 0, 10, 0, 10, 0, 10, 5.5, 5));
        PacketResult.AtLink link =
                simulator.withBreakAt(4).run(workload, TimeGrid.of(2, 3), 1).link("a");
        assertThat(link.delays().meanByBin()).containsExactly(2.5, Double.NaN, 0.5);
        assertThat(link.delays().quantile(0.5)).isCloseTo(2, withinPercentage(0.4));
        assertThat(link.delays().quantile(0.99)).isBetween(3.98, 4.0);
        assertThat(link.delays(2, 3).quantile(0.99)).isCloseTo(0.5, withinPercentage(0.4));
        assertThatThrownBy(() -> link.delays(1, 3)).hasMessageContaining("whole periods");
    }

    /** The time in an M/M/1 queue is exponential, at the service rate less the arrival rate. */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.99})
    void thePercentilesOfAnMm1QueueAreThoseOfItsLaw(double share) {
        Workload workload = Workload.of(
                Link.of("a", 8e6), Rig.poisson(4e6, Map.of("distribution", "exponential", "mean", "1000B")));
        Rig.assertMean(
                -Math.log(1 - share) / 500,
                seed -> PacketSimulator.lindley()
                        .run(workload, TimeGrid.of(100, 1), seed)
                        .link("a")
                        .delays()
                        .quantile(share));
    }
}
