package org.twinq.des.internal;

import java.util.List;
import java.util.function.LongFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.twinq.core.Buffer;
import org.twinq.core.Distribution;
import org.twinq.core.Link;
import org.twinq.core.Network;
import org.twinq.core.Route;
import org.twinq.core.TimeGrid;
import org.twinq.des.internal.bench.BrownianBuffer;
import org.twinq.des.internal.bench.RouterSimulation;
import org.twinq.des.internal.meter.PacketTotals;
import org.twinq.traffic.MarkovSource;
import org.twinq.traffic.stream.Workload;

/** Packets of 1000 bits on links of 1000 b/s, so a service takes one second. */
class QueueingTheoryTest {
    private static final Link LINK = Link.of("link", 1000);
    private static final Link EXPONENTIAL = LINK.withServiceTime(Distribution.exponential(1));
    private static final TimeGrid GRID = TimeGrid.of(100_000, 1);

    private static PacketTotals run(PacketEngine engine, Link link, double load, long seed) {
        return Rig.run(engine, Workload.of(link, Rig.poisson(1000 * load, "125B")), GRID, 500, seed)
                .get(0)
                .totals();
    }

    @ParameterizedTest
    @EnumSource
    void theWaitInMD1IsPollaczekAndKhinchines(PacketEngine engine) {
        Rig.assertMean(
                0.7 / (2 * (1 - 0.7)), seed -> run(engine, LINK, 0.7, seed).meanDelay() - 1);
    }

    @ParameterizedTest
    @EnumSource
    void theLossInMM1KIsTheTruncatedGeometrics(PacketEngine engine) {
        Rig.assertMean(0.1 * Math.pow(0.9, 5) / (1 - Math.pow(0.9, 6)), seed -> {
            PacketTotals totals = run(engine, EXPONENTIAL.withBuffer(Buffer.ofPackets(5)), 0.9, seed);
            return (double) totals.droppedPackets() / totals.packets();
        });
    }

    /** With 3 servers and an offered load of 2, Erlang's C is 4/9, and the wait C / (3 - 2). */
    @ParameterizedTest
    @EnumSource
    void theWaitInMM3IsErlangs(PacketEngine engine) {
        Rig.assertMean(
                4.0 / 9,
                seed -> run(engine, EXPONENTIAL.withServers(3), 2, seed).meanDelay() - 1);
    }

    /** The residual work is 0.7 / 2. Class k waits that over (1 - load above k)(1 - load down to k). */
    @ParameterizedTest
    @EnumSource
    void theWaitsOfTwoPrioritiesAreCobhams(PacketEngine engine) {
        Workload workload = new Workload(
                new Network(List.of(LINK), List.of(new Route(0, 1, 1, List.of(0)), Route.of(1, 0))),
                List.of(Rig.poisson(300, "125B"), Rig.poisson(400, "125B")));
        Rig.assertMean(
                0.35 / 0.7,
                seed -> Rig.run(engine, workload, GRID, 500, seed)
                                .get(0)
                                .totals()
                                .meanDelay()
                        - 1);
        Rig.assertMean(
                0.35 / (0.7 * 0.3),
                seed -> Rig.run(engine, workload, GRID, 500, seed)
                                .get(1)
                                .totals()
                                .meanDelay()
                        - 1);
    }

    /**
     * The expected values come from enumerating all states of three links at loads 0.3, 0.6 and 0.9 with four places.
     */
    @Test
    void aSharedBufferHasTheProductFormLengths() {
        Network network = new Network(
                List.of(EXPONENTIAL, EXPONENTIAL, EXPONENTIAL),
                List.of(Route.of(0, 0), Route.of(1, 1), Route.of(2, 2)));
        Workload workload = new Workload(
                network, List.of(Rig.poisson(300, "125B"), Rig.poisson(600, "125B"), Rig.poisson(900, "125B")));
        LongFunction<double[]> lengths = seed -> {
            RouterSimulation router = new RouterSimulation(network, new int[3], 4, 100, 20_000, seed);
            workload.packets(seed, 20_000).drain(router);
            router.finish();
            return router.lengths(0);
        };
        Rig.assertMean(0.2458232928, seed -> lengths.apply(seed)[4]);
        Rig.assertMean(
                2.35351529, seed -> MathArrays.linearCombination(lengths.apply(seed), new double[] {0, 1, 2, 3, 4}));
    }

    /** Reflected Brownian motion is exponential with mean variance / (2 |drift|), however far apart the samples. */
    @Test
    void aBrownianBufferHasTheReflectedMean() {
        Rig.assertMean(9 / (2 * 2.0), seed -> {
            BrownianBuffer buffer = new BrownianBuffer(3, TimeGrid.of(2, 20_000), seed);
            buffer.addUser(new MarkovSource(new double[1][1], new double[] {1}, new double[] {9}), seed);
            return StatUtils.mean(buffer.run(fraction -> {}));
        });
    }

    /**
     * Noise that is the same in both states changes nothing. Without any, Kulkarni's on-off tail has the mean 2 / 3.
     */
    @ParameterizedTest
    @CsvSource({"1,1,9,3,2.25", "0,3,0,2,0.6666667"})
    void aBrownianBufferFollowsItsChain(double off, double on, double variance, double capacity, double mean) {
        Rig.assertMean(mean, seed -> {
            BrownianBuffer buffer = new BrownianBuffer(capacity, TimeGrid.of(2, 20_000), seed);
            buffer.addUser(
                    new MarkovSource(new double[][] {{-0.5, 0.5}, {1, -1}}, new double[] {off, on}, new double[] {
                        variance, variance
                    }),
                    seed + 100);
            return StatUtils.mean(buffer.run(fraction -> {}));
        });
    }
}
