package org.twinq.fluid.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.twinq.core.Buffer;
import org.twinq.core.Delays;
import org.twinq.core.Link;
import org.twinq.core.Network;
import org.twinq.core.Route;
import org.twinq.core.Schedule;
import org.twinq.core.TimeGrid;
import org.twinq.traffic.stream.Inflow;

/**
 * Each expectation is worked out by hand from the point queue's path. Packets are of one bit, and take 0.1 s at 10 b/s.
 */
class FluidDelaysTest {
    private static final Link LINK = Link.of("a", 10);

    private static Inflow inflow(double... rates) {
        return Inflow.of(10, rates).withPacketBits(1);
    }

    private static FluidResult.AtLink point(Link link, double... rates) {
        return FluidSimulator.of("point").solve(link, inflow(rates)).link("a");
    }

    /**
     * 140 bits meet a wait that rises to 4 s. It then falls to nothing in 5 s, and half of the next 20 bits meet none.
     */
    @Test
    void aQueueThatEmptiesWithinABinIsFollowedThere() {
        Delays delays = point(LINK, 14, 2, 0).delays();
        assertThat(delays.meanByBin()).containsExactly(new double[] {2.1, 1.1, Double.NaN}, within(1e-9));
        assertThat(delays.mean()).isCloseTo(300 / 160.0 + 0.1, within(1e-9));
        assertThat(delays.quantile(0.99)).isCloseTo(4 * (1 - 1.6 / 150) + 0.1, withinPercentage(0.5));
        assertThat(point(LINK, 14, 2, 0).delays(1, 3).mean()).isCloseTo(1.1, within(1e-9));
    }

    /**
     * The first 38 bits find a backlog that rises to 19 bits. The 82 that are admitted later find just room for
     * themselves.
     */
    @Test
    void onlyWhatTheBufferAdmitsCounts() {
        FluidResult.AtLink link = point(LINK.withBuffer(Buffer.ofBits(20)), 20);
        assertThat(link.delays().mean()).isCloseTo((38 * 0.95 + 82 * 1.9) / 120.0 + 0.1, within(1e-6));
        assertThat(link.drops()).containsExactly(new double[] {80}, within(1e-9));
    }

    /**
     * From 2 s to 4 s the wait falls from 2 s to 1 s, and from there to nothing at 6 s. Both ends of the bin are empty.
     */
    @Test
    void anOutageWithinABinDelaysItsTraffic() {
        Link link =
                Link.of("a", Schedule.of(new double[] {0, 2, 4}, new double[] {10, 0, 10}, Double.POSITIVE_INFINITY));
        Inflow fine = Inflow.of(10, 5).withPacketBits(1e-9);
        assertThat(FluidSimulator.of("point")
                        .solve(link, fine)
                        .link("a")
                        .delays()
                        .mean())
                .isCloseTo((2 * 1.5 + 2 * 0.5) / 10, withinPercentage(0.1));
        assertThat(FluidSimulator.of("no-queue")
                        .solve(link, fine)
                        .link("a")
                        .delays()
                        .mean())
                .isCloseTo(2 * 1.0 / 10, withinPercentage(0.1));
    }

    /**
     * The low class has 4 b/s, so its backlog grows to 10 bits. The packets of the high one are half as large, so twice
     * as many count.
     */
    @Test
    void aLinksDelayIsOverThePacketsOfAllItsClasses() {
        Network network = new Network(List.of(LINK), List.of(new Route(0, 1, 1, List.of(0)), Route.of(1, 0)));
        FluidResult result =
                FluidSimulator.of("point").solve(network, List.of(inflow(6, 6).withPacketBits(0.5), inflow(5, 0)));
        assertThat(result.at(network.hopsOf(1)).delays().mean()).isCloseTo((5 + 1) / 4.0, within(1e-9));
        assertThat(result.link("a").delays().mean()).isCloseTo((240 * 0.05 + 50 * 1.5) / 290, within(1e-9));
    }

    /**
     * What sets out at t leaves the slower second link at 3t, and then takes its packet's times and both propagations.
     */
    @Test
    void aRouteAddsItsLinksAsThePacketMeetsThem() {
        Network network = new Network(List.of(LINK, Link.of("b", 5).withDelay(2)), List.of(Route.of(0, 0, 1)));
        FluidResult result = FluidSimulator.of("point")
                .solve(network, List.of(Inflow.of(5, 15, 15).withPacketBits(1e-9)));
        assertThat(result.delays(0, 0, 2).mean()).isCloseTo(10 + 2, withinPercentage(0.1));
        assertThat(result.link("b").delays().mean()).isCloseTo(7.5, withinPercentage(0.1));
    }

    @Test
    void otherBinsChangeNoDelay() {
        FluidResult result = FluidSimulator.of("point").solve(LINK, inflow(14, 2));
        assertThat(result.on(TimeGrid.of(5, 4)).link("a").delays().meanByBin())
                .containsExactly(new double[] {1.1, 3.1, 2.1, 0.1}, within(1e-9));
        assertThat(result.on(TimeGrid.of(20, 1)).link("a").delays().meanByBin())
                .containsExactly(new double[] {300 / 160.0 + 0.1}, within(1e-9));
    }

    /**
     * Both classes send 2 b/s, and the link is down from 2 s to 4 s. The high one is clear at 4.5 s. What the low one
     * sends at 2 + t leaves at 4.5 + t / 4, so its wait falls from 2.5 s to nothing in 10 / 3 s.
     */
    @Test
    void aLowerClassWaitsOutAnOutageWithinABinAndThenTheHigherOne() {
        assertThat(twoClassesWithAnOutage(Buffer.UNLIMITED, 1))
                .isCloseTo(2.5 * (10 / 3.0) / 2 / 10, withinPercentage(0.1));
    }

    /**
     * The buffer is full from 3 s to 4 s. The high class waits 2 s down to 1.2 s before that, and 0.2 s down to nothing
     * after it.
     */
    @Test
    void aSharedBufferRefusesWhileItIsFull() {
        assertThat(twoClassesWithAnOutage(Buffer.ofBits(4), 0))
                .isCloseTo((1.6 + 0.25 * 0.1) / 9, withinPercentage(0.1));
    }

    private static double twoClassesWithAnOutage(Buffer buffer, int route) {
        Link link = Link.of(
                        "a", Schedule.of(new double[] {0, 2, 4}, new double[] {10, 0, 10}, Double.POSITIVE_INFINITY))
                .withBuffer(buffer);
        Network network = new Network(List.of(link), List.of(new Route(0, 1, 1, List.of(0)), Route.of(1, 0)));
        Inflow fine = Inflow.of(10, 2).withPacketBits(1e-9);
        return FluidSimulator.of("point")
                .solve(network, List.of(fine, fine))
                .at(network.hopsOf(route))
                .delays()
                .mean();
    }
}
