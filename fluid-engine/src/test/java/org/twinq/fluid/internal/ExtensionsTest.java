package org.twinq.fluid.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinq.config.BadInputException;
import org.twinq.core.Buffer;
import org.twinq.core.Link;
import org.twinq.core.Network;
import org.twinq.core.Route;
import org.twinq.core.Schedule;
import org.twinq.fluid.FluidQueue;
import org.twinq.fluid.LinkLoad;
import org.twinq.fluid.internal.logistic.AlphaFit;
import org.twinq.fluid.internal.network.HopSeries;
import org.twinq.fluid.solver.FluidModels;

/** Hand-worked cases of what is built around a model. */
class ExtensionsTest {
    private static final Link LINK = Link.of("link", 10);

    @Test
    void aFullBufferLosesTheExcess() {
        HopSeries result = Solved.of("point", Map.of(), LINK.withBuffer(Buffer.ofBits(30)), 10, 15, 12, 0);
        assertThat(result.queue()).containsExactly(30, 30, 0);
        assertThat(result.lost()).containsExactly(new double[] {20, 20, 0}, within(1e-12));
    }

    @Test
    void theLogisticGateLosesNothingWhereTheInflowNeverExceedsTheRate() {
        assertThat(Solved.of("logistic", Map.of(), LINK.withBuffer(Buffer.ofBits(30)), 10, 4, 9, 10, 2)
                        .lost())
                .containsOnly(0);
    }

    /**
     * At the highest inflow the gate settles at the limit and passes the link's rate. The piece spans 3e7 time
     * constants.
     */
    @Test
    void aStiffFullBufferSettlesWhereTheGatePassesTheRate() {
        HopSeries result =
                Solved.of("logistic", Map.of(), Link.of("link", 1e10).withBuffer(Buffer.ofBits(1e6)), 60, 2e10, 2e10);
        assertThat(result.queue()[1]).isCloseTo(1e6, withinPercentage(1e-4));
        assertThat(result.lost()[1]).isCloseTo(6e11, withinPercentage(1e-4));
    }

    /** Serving 2.5 times one server's rate takes 1.5 waiting packets, by equation 4.3. */
    @Test
    void stiffServersSettleWhereTheirRateMeetsTheInflow() {
        assertThat(Solved.of(
                                "logistic",
                                Map.of(),
                                Network.of(Link.of("link", 1e9).withServers(4)),
                                60,
                                12_000,
                                new double[] {2.5e9, 2.5e9})
                        .hop(0)
                        .queue()[1])
                .isCloseTo(18_000, withinPercentage(0.01));
    }

    @ParameterizedTest
    @ValueSource(strings = {"point", "logistic", "logistic-hold"})
    void anOutageWithinABinQueuesItsInflowUpToTheBuffer(String model) {
        Link link = LINK.withRate(
                Schedule.of(new double[] {0, 14, 20}, new double[] {10, 0, 10}, Double.POSITIVE_INFINITY));
        assertThat(Solved.of(model, Map.of(), link, 10, 5, 5).queue())
                .containsExactly(new double[] {0, 30}, within(1e-9));
        HopSeries limited = Solved.of(model, Map.of(), link.withBuffer(Buffer.ofBits(20)), 10, 5, 5);
        assertThat(new double[] {limited.queue()[1], limited.lost()[1]})
                .containsExactly(new double[] {20, 10}, within(1e-6));
    }

    @Test
    void flowsLeaveAPointQueueInTheOrderTheyCame() {
        Solved result =
                Solved.of("point", Map.of(), Solved.shared(LINK, 0, 0), 1, 1, new double[] {25, 0, 0, 0}, new double[] {
                    0, 10, 0, 0
                });
        assertThat(result.hop(0).outflow()).containsExactly(10, 10, 5, 0);
        assertThat(result.hop(1).outflow()).containsExactly(0, 0, 5, 5);
    }

    @Test
    void thePublishedSplitFollowsTheInflowAndKeepsItsLastShares() {
        Solved result = Solved.of(
                "logistic",
                Map.of("alpha", "10/b"),
                Solved.shared(LINK, 0, 0),
                1,
                1,
                new double[] {30, 10, 0},
                new double[] {10, 40, 0});
        assertThat(result.hop(0).outflow()).containsExactly(new double[] {7.5, 2, 2}, within(1e-9));
    }

    @Test
    void theLowClassOfAPointQueueGetsWhatTheHighOneLeaves() {
        Solved result = Solved.of(
                "point", Map.of(), Solved.shared(LINK, 0, 1), 1, 1, new double[] {4, 4, 0}, new double[] {12, 5, 0});
        assertThat(result.hop(1).queue()).containsExactly(2, 0, 0);
        assertThat(result.hop(0).queue()).containsExactly(4, 5, 0);
    }

    /**
     * The buffer fills after 3 s, with 6 bits of the high class. For 1 s more it admits half of each, 6 b/s of the
     * high.
     */
    @Test
    void aBufferThatFillsWithinABinAdmitsAllClassesAlikeFromThen() {
        Solved result = Solved.of(
                "point",
                Map.of(),
                Solved.shared(LINK.withBuffer(Buffer.ofBits(30)), 1, 0),
                4,
                1,
                new double[] {12},
                new double[] {8});
        assertThat(new double[] {
                    result.hop(0).queue()[0],
                    result.hop(1).queue()[0],
                    result.hop(0).lost()[0],
                    result.hop(1).lost()[0]
                })
                .containsExactly(new double[] {2, 28, 6, 4}, within(1e-9));
    }

    @Test
    void anInitialQueueIsTheFirstFlowsAndLeavesFirst() {
        Solved result = Solved.of(
                "point",
                Map.of(),
                Solved.shared(LINK.withInitialQueue(15), 0, 0),
                1,
                1,
                new double[] {0, 0},
                new double[] {10, 0});
        assertThat(result.hop(0).outflow()).containsExactly(10, 5);
        assertThat(result.hop(1).queue()).containsExactly(10, 5);
    }

    /** The second bin brings 20 and 10 bits along the straight lines, of which the last 20 in all are left. */
    @Test
    void underThePublishedReadingAFlowHoldsItsPartOfTheJoinedInflow() {
        Solved result = Solved.of(
                "logistic", Map.of(), Solved.shared(LINK, 0, 0), 1, 1, new double[] {10, 30}, new double[] {0, 20});
        assertThat(result.hop(0).queue()[1]).isCloseTo(20 * 2 / 3.0, within(1e-9));
    }

    @Test
    void aLowLogisticQueueDrainsOnceItsInflowStops() {
        double[] queue = Solved.of(
                        "logistic",
                        Map.of("alpha", "1/b"),
                        Solved.shared(LINK, 0, 1),
                        10,
                        1,
                        new double[] {20, 0, 0, 0, 0, 0},
                        new double[] {4, 4, 4, 4, 4, 4})
                .hop(0)
                .queue();
        assertThat(queue[1]).isGreaterThan(100);
        assertThat(queue[5]).isLessThan(1e-3);
    }

    @Test
    void propagationShiftsTheFlowAndEachQueueIsReadWhenTheTrafficReachesIt() {
        Network network = new Network(List.of(Link.of("first", 100).withDelay(1.5), LINK), List.of(Route.of(0, 0, 1)));
        Solved result = Solved.of("point", Map.of(), network, 1, 5, new double[] {40, 40, 0, 0});
        assertThat(result.hop(1).inflow()).containsExactly(0, 20, 40, 20);
        // A packet that sets out at 1 s reaches the second link at 2.55 s, when its queue is 10 + 0.55 x 30.
        assertThat(result.network().latency(result.solution()).at(0, 1))
                .isCloseTo(1.55 + (26.5 + 5) / 10, within(1e-12));
    }

    @Test
    void aLowClassWaitsForWhatTheHighOneLeaves() {
        Solved result = Solved.of(
                "point", Map.of(), Solved.shared(LINK, 0, 1), 10, 1, new double[] {4, 0, 0}, new double[] {8, 8, 8});
        assertThat(result.network().latency(result.solution()).at(0, 10)).isCloseTo((20 + 1) / 2.0, within(1e-9));
    }

    @Test
    void aPlugInThatCreatesWorkIsNamed() {
        assertThatThrownBy(() -> FluidQueue.of(
                                FluidModels.named("point"), (backlog, inflow, rate, dt) -> 2, LinkLoad.of(LINK, 10, 1))
                        .advance(LINK.rate(), 0, 1, new double[] {1}))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("'point'");
    }

    /** The misfit is flat around the published alpha, as it is for all large ones. */
    @ParameterizedTest
    @ValueSource(doubles = {-2.7, 4.3})
    void fittingFindsAnAlphaThatIsDecadesAway(double decades) {
        assertThat(AlphaFit.around(1, alpha -> Math.min(1, Math.pow(Math.log10(alpha) - decades, 2))))
                .isCloseTo(Math.pow(10, decades), withinPercentage(3));
    }

    @Test
    void fittingFindsTheAlphaThatMadeTheData() {
        double[] inflow = {4, 14, 18, 6, 2, 12, 0, 3};
        DoubleFunction<double[]> queue = alpha -> Solved.of("logistic", Map.of("alpha", alpha + "/b"), LINK, 10, inflow)
                .queue();
        assertThat(AlphaFit.around(0.07, alpha -> MathArrays.distance(queue.apply(alpha), queue.apply(0.0123))))
                .isCloseTo(0.0123, withinPercentage(2));
    }
}
