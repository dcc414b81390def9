package org.twinq.fluid.internal.multiscale;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinq.config.Settings;
import org.twinq.core.Buffer;
import org.twinq.core.Distribution;
import org.twinq.core.Link;
import org.twinq.core.Network;
import org.twinq.core.QueueSeries;
import org.twinq.core.Route;
import org.twinq.core.Schedule;
import org.twinq.core.Seeds;
import org.twinq.fluid.BinDelay;
import org.twinq.fluid.DigitalTwin;
import org.twinq.fluid.LinkModel;
import org.twinq.fluid.solver.FluidModels;
import org.twinq.fluid.solver.FluidResult;
import org.twinq.fluid.solver.FluidSimulator;
import org.twinq.traffic.model.TrafficModels;
import org.twinq.traffic.signature.Signature;
import org.twinq.traffic.stream.Flow;
import org.twinq.traffic.stream.Inflow;
import org.twinq.traffic.stream.Workload;

class MultiscaleModelTest {
    private static final double PACKET = 12_000;
    private static final Link LINK = Link.of("a", 10e6);
    private static final Signature POISSON = signature(poisson("flow", 8e6));
    private static final Signature BURSTY = signature(Flow.of(
            TrafficModels.configure("on-off", Map.of("peak", "2Mb/s", "on_time", "200ms", "off_time", "300ms")), 10));

    private static Flow poisson(String name, double rate) {
        return Flow.of(TrafficModels.configure("poisson", Map.of("rate", rate + "b/s")), 1)
                .withName(name);
    }

    private static Signature signature(Flow... flows) {
        return Signature.of(Workload.of(LINK, flows), 1, 600, 0, 600);
    }

    private static Inflow steady(double rate) {
        return Inflow.of(10, DoubleStream.generate(() -> rate).limit(6).toArray());
    }

    private static FluidResult solve(Signature signature, Link link, Inflow inflow) {
        return FluidSimulator.of("multiscale").withSignature(signature).solve(link, inflow);
    }

    /**
     * Pollaczek and Khinchine's mean, at the signature's own load and at others. Exponential service doubles the wait.
     */
    @ParameterizedTest
    @CsvSource({"0.4,1", "0.8,1", "0.9,1", "0.8,2"})
    void poissonPacketsWaitAsTheoryHasIt(double load, int secondMoment) {
        Link link = secondMoment == 1 ? LINK : LINK.withServiceTime(Distribution.exponential(1));
        double sending = PACKET / 10e6;
        assertThat(solve(POISSON, link, steady(load * 10e6)).link("a").delays().mean())
                .isCloseTo(sending * (1 + secondMoment * load / (2 * (1 - load))), withinPercentage(12));
    }

    /** Cobham's waits for non-preemptive priorities: W0 / ((1 - the load above) (1 - the load down to the class)). */
    @Test
    void prioritiesWaitAsTheoryHasIt() {
        Network network = new Network(List.of(LINK), List.of(new Route(0, 1, 1, List.of(0)), Route.of(1, 0)));
        FluidResult result = FluidSimulator.of("multiscale")
                .withSignature(signature(poisson("high", 3e6), poisson("low", 5e6)))
                .solve(
                        network,
                        List.of(steady(3e6).withName("high"), steady(5e6).withName("low")));
        double sending = PACKET / 10e6;
        double residual = 0.8 * sending / 2;
        assertThat(result.at(network.hopsOf(0)).delays().mean())
                .isCloseTo(sending + residual / 0.7, withinPercentage(12));
        assertThat(result.at(network.hopsOf(1)).delays().mean())
                .isCloseTo(sending + residual / (0.7 * 0.2), withinPercentage(12));
    }

    /** At full load a Brownian queue loses variance / (2 buffer), which for Poisson packets is 1 / (2K). */
    @Test
    void aBufferOfAFewPacketsLosesAsTheoryHasIt() {
        assertThat(solve(POISSON, LINK.withBuffer(Buffer.ofPackets(10)), steady(10e6))
                        .link("a")
                        .lossFraction())
                .isCloseTo(0.05, withinPercentage(12));
    }

    /** Far from empty and full, the swings within a bin cancel. */
    @Test
    void aDeepQueueIsThePointQueue() {
        Inflow inflow = Inflow.of(10, 30e6, 12e6, 7e6, 9e6, 0);
        Link link = LINK.withInitialQueue(50e6);
        assertThat(solve(BURSTY, link, inflow).link("a").series().queue())
                .containsExactly(new double[] {250e6, 270e6, 240e6, 230e6, 130e6}, within(1e3));
    }

    @Test
    void aLinkBehindASlowerOneHasNoQueue() {
        Network network = new Network(List.of(LINK, Link.of("b", 12e6)), List.of(Route.of(0, 0, 1)));
        FluidResult result =
                FluidSimulator.of("multiscale").withSignature(BURSTY).solve(network, List.of(steady(8e6)));
        assertThat(result.link("a").delays().mean()).isGreaterThan(0.02);
        assertThat(result.link("b").delays().mean()).isCloseTo(PACKET / 12e6, withinPercentage(1e-6));
    }

    @Property(seed = "1", tries = 25)
    void everyBinBalancesItsBooksAndKeepsToTheLink(@ForAll long seed) {
        UniformRandomProvider random = Seeds.generator(seed);
        double buffer = 1e5 * Math.pow(100, random.nextDouble());
        Link link = Link.of(
                        "a",
                        random.nextBoolean()
                                ? Schedule.constant(5e6)
                                : Schedule.of(
                                        new double[] {0, 1.3, 2.9},
                                        new double[] {5e6, 0, 4e6},
                                        Double.POSITIVE_INFINITY))
                .withServers(2)
                .withBuffer(Buffer.ofBits(buffer));
        Network network =
                new Network(List.of(link), List.of(new Route(0, random.nextInt(2), 1, List.of(0)), Route.of(1, 0)));
        List<Inflow> flows = Stream.generate(() -> Inflow.of(
                        1,
                        random.doubles(5, -2e6, 9e6)
                                .map(rate -> Math.max(0, rate))
                                .toArray()))
                .limit(2)
                .toList();
        FluidResult.AtLink all = FluidSimulator.of("multiscale")
                .withSignature(BURSTY)
                .solve(network, flows)
                .link("a");
        QueueSeries series = all.series();
        for (int bin = 0; bin < 5; bin++) {
            assertThat(series.queue()[bin] - (bin == 0 ? 0 : series.queue()[bin - 1]))
                    .isCloseTo(all.inflow()[bin] - series.outflow()[bin] - all.drops()[bin], within(1.0));
            assertThat(series.queue()[bin]).isBetween(0.0, buffer * (1 + 1e-9));
            assertThat(series.outflow()[bin]).isBetween(0.0, link.capacity(bin, bin + 1) + 1e3);
        }
    }

    @Test
    void warnsOfLoadsAndBinsThatTheSignatureDoesNotCover() {
        assertThat(solve(BURSTY, LINK, steady(8e6)).notes()).isEmpty();
        FluidResult heavier = solve(BURSTY, LINK, steady(12e6));
        assertThat(heavier.notes()).singleElement().asString().contains("outside the loads that the signature saw");
        assertThat(heavier.link("a").derived()).containsEntry("bins_outside_signature", 6.0);
        FluidResult longer = solve(BURSTY, LINK, Inflow.of(300, 8e6));
        assertThat(longer.notes()).singleElement().asString().contains("under five bins");
        assertThat(longer.link("a").delayBand()).isEmpty();
    }

    @Test
    void aTwinGivesTheBatchRunsDelays() {
        Link link = LINK.withBuffer(Buffer.ofBits(5e5));
        double[] rates = {7e6, 9e6, 8e6};
        FluidResult.AtLink batch = solve(BURSTY, link, Inflow.of(10, rates)).link("a");
        LinkModel model = FluidModels.named("multiscale");
        DigitalTwin twin = DigitalTwin.builder(10, PACKET)
                .signature(BURSTY)
                .link(link, model, Settings.of(model, Map.of()), 8e6)
                .route("flow", "a")
                .build();
        for (int bin = 0; bin < rates.length; bin++) {
            twin = twin.copy();
            twin.advance(Map.of("flow", rates[bin]));
            BinDelay delay = twin.delay("a", "flow").orElseThrow();
            assertThat(new double[] {delay.mean(), twin.latency("flow"), delay.high(), twin.loss("a") / 1e6})
                    .containsExactly(
                            new double[] {
                                batch.delays().meanByBin()[bin],
                                batch.delays().meanByBin()[bin],
                                batch.delayBand().orElseThrow().high()[bin],
                                batch.drops()[bin] / 1e6
                            },
                            within(1e-9));
        }
        assertThatThrownBy(() -> FluidSimulator.of("multiscale").solve(link, steady(1)))
                .hasMessageContaining("needs a signature");
    }

    /**
     * Bursts of 40 packets come at once, and so seldom that each waits only for itself: 20.5 packets' time on average,
     * at any load.
     */
    @ParameterizedTest
    @ValueSource(doubles = {0.25, 1, 3})
    void moreOrFewerUsersSendMoreOrFewerBurstsOfTheSameSize(double factor) {
        Signature bursts = signature(Flow.of(
                TrafficModels.configure(
                        "bursts",
                        Map.of(
                                "burst_size",
                                "40",
                                "interpacket",
                                "1us",
                                "packet_size",
                                "1500B",
                                "interburst",
                                Map.of("distribution", "exponential", "mean", "2s"))),
                2));
        Inflow inflow = Inflow.of(60, factor * bursts.meanRate());
        assertThat(solve(bursts, Link.of("a", 30e6), inflow).link("a").delays().mean())
                .isCloseTo(20.5 * PACKET / 30e6, withinPercentage(20));
    }

    @Test
    void aLinksBandAndLatencyHoldItsOwnMeanDelay() {
        Network network = new Network(List.of(LINK), List.of(new Route(0, 1, 1, List.of(0)), Route.of(1, 0)));
        FluidResult result = FluidSimulator.of("multiscale")
                .withSignature(POISSON)
                .solve(network, List.of(steady(1e6).withPacketBits(1600), steady(7e6)));
        FluidResult.Band band = result.link("a").delayBand().orElseThrow();
        assertThat(result.link("a").delays().meanByBin()[3]).isBetween(band.low()[3], band.high()[3]);
        assertThat(result.latency(1))
                .containsExactly(result.at(network.hopsOf(1)).delays().meanByBin(), within(1e-9));
    }
}
