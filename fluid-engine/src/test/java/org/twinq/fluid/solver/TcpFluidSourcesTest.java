package org.twinq.fluid.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.twinq.fluid.solver.TcpCases.SIZE;
import static org.twinq.fluid.solver.TcpCases.link;
import static org.twinq.fluid.solver.TcpCases.reno;
import static org.twinq.fluid.solver.TcpCases.solve;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinq.config.Settings;
import org.twinq.core.Buffer;
import org.twinq.core.Link;
import org.twinq.core.Schedule;
import org.twinq.core.TimeGrid;
import org.twinq.traffic.model.TrafficModels;
import org.twinq.traffic.stream.Flow;
import org.twinq.traffic.stream.Workload;

/** Sources that are not bulk, in the fluid model of TCP. */
class TcpFluidSourcesTest {
    /** Slow start takes five round trips to reach the offered 833 segments in each. The backlog then leaves too. */
    @ParameterizedTest
    @ValueSource(strings = {"25ms", "3ms", "0.1ms"})
    void whatAWindowHoldsBackIsSentLaterAtAnyStep(String step) {
        Flow flow = Flow.of(TrafficModels.configure("poisson", Map.of("rate", "20Mb/s")), 5)
                .withTransport(reno(0.1));
        TcpFluid model = new TcpFluid();

        FluidResult result = model.solve(
                Settings.of(model, Map.of("step", step)),
                Workload.of(Link.of("link", 1e10), flow),
                TimeGrid.of(1, 3),
                done -> {});

        assertThat(result.link("link").offeredBits(0, 3)).isCloseTo(3e8, withinPercentage(1e-6));
    }

    /** Twice the link's rate for 30 s. */
    @Test
    void whatIsLostIsSentAgain() {
        Flow flow = Flow.of(TrafficModels.configure("poisson", Map.of("rate", "240kb/s")), 100)
                .withProfile(Schedule.of(new double[] {0, 30}, new double[] {1, 0}, 1000))
                .withTransport(reno(0.05));

        FluidResult.AtLink link = solve(Link.of("link", 1000 * SIZE).withBuffer(Buffer.ofPackets(20)), flow)
                .link("link");

        assertThat(link.lostBits(0, 12)).isGreaterThan(1000 * SIZE);
        assertThat(link.offeredBits(0, 12) - link.lostBits(0, 12)).isCloseTo(60_000 * SIZE, withinPercentage(1e-6));
    }
}
