package org.twinq.des.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.twinq.core.Buffer;
import org.twinq.core.Delays;
import org.twinq.core.Link;
import org.twinq.core.Network;
import org.twinq.core.Route;
import org.twinq.core.Schedule;
import org.twinq.core.Seeds;
import org.twinq.core.TimeGrid;
import org.twinq.core.internal.delay.DelayTally;
import org.twinq.des.internal.meter.HopRecord;
import org.twinq.des.internal.meter.PacketTotals;
import org.twinq.traffic.stream.Workload;

/** On a lattice of tenths of a second ties of every kind are common, and doubles round most of them apart. */
class TieRulesTest {
    private static final List<ExactNetwork.Rate> RATES = List.of(
            new ExactNetwork.Rate(100, 10),
            new ExactNetwork.Rate(100, 10),
            new ExactNetwork.Rate(100, 20),
            new ExactNetwork.Rate(100, 30),
            new ExactNetwork.Rate(100, 7),
            new ExactNetwork.Rate(0.3, 10, 0, 20));

    @Property(seed = "1", tries = 120)
    void bothEnginesAgreeWithExactFractionsOnAnyNetwork(@ForAll long seed) {
        UniformRandomProvider random = Seeds.generator(seed);
        List<ExactNetwork.Rate> rates = random.ints(1 + random.nextInt(8), 0, RATES.size())
                .mapToObj(RATES::get)
                .toList();
        List<Link> links = rates.stream()
                .map(rate -> Link.of("link", 1)
                        .withRate(rate.schedule())
                        .withDelay(random.nextInt(4) / 10.0)
                        .withServers(random.nextInt(3) == 0 ? 2 + random.nextInt(2) : 1)
                        .withBuffer(List.of(
                                        Buffer.UNLIMITED,
                                        Buffer.ofPackets(1 + random.nextInt(5)),
                                        Buffer.ofBits(4 + random.nextInt(10)))
                                .get(random.nextInt(3))))
                .toList();
        List<Route> routes = IntStream.range(0, 2 + random.nextInt(3))
                .mapToObj(flow -> {
                    int sure = random.nextInt(links.size());
                    return new Route(
                            flow,
                            random.nextInt(4) / 3,
                            1,
                            IntStream.range(0, links.size())
                                    .filter(link -> link == sure || random.nextInt(3) > 0)
                                    .boxed()
                                    .toList());
                })
                .toList();
        List<double[]> packets = routes.stream().map(route -> packets(random)).toList();
        Network network = new Network(links, routes);
        TimeGrid grid = TimeGrid.of(0.3, 170);

        ExactNetwork exact = new ExactNetwork(network, rates, packets);
        List<HopRecord> expected =
                network.hops().stream().map(hop -> exact.record(hop, grid, 2.1)).toList();
        for (PacketEngine engine : PacketEngine.values()) {
            List<HopRecord> actual = Rig.run(
                    engine,
                    new Workload(network, packets.stream().map(Rig::listed).toList()),
                    grid,
                    2.1,
                    seed);
            for (int hop = 0; hop < actual.size(); hop++) {
                assertThat(figures(actual.get(hop)))
                        .as("%s at hop %d", engine, hop)
                        .containsExactly(figures(expected.get(hop)), within(1e-9));
                assertThat(delays(actual.get(hop)))
                        .as("%s at hop %d", engine, hop)
                        .containsExactly(delays(expected.get(hop)), within(1e-9));
            }
        }
    }

    /** The drops and the mean delay of each bin, and two percentiles after the warm-up of seven bins. */
    private static double[] delays(HopRecord record) {
        Delays delays = DelayTally.read(List.of(record.delays()), 7, 170);
        return MathArrays.concatenate(
                record.dropped(), delays.meanByBin(), new double[] {delays.quantile(0.5), delays.quantile(0.99)});
    }

    /** In doubles 0.7 + 0.1 is below 0.8. */
    @ParameterizedTest
    @EnumSource
    void aForwardedPacketOnAnEdgeOpensTheNextBinAndYieldsToOneFromOutside(PacketEngine engine) {
        Network network = new Network(
                List.of(Link.of("a", 1e4), Link.of("b", 1e6).withBuffer(Buffer.ofPackets(1))),
                List.of(Route.of(0, 0, 1), Route.of(1, 1)));
        List<HopRecord> hops = Rig.run(
                engine,
                new Workload(network, List.of(Rig.listed(0.7, 1000), Rig.listed(0.8, 1000))),
                TimeGrid.of(0.1, 10),
                0.8,
                1);
        assertThat(hops.get(1).offered()).containsExactly(0, 0, 0, 0, 0, 0, 0, 0, 1000, 0);
        assertThat(hops).extracting(hop -> hop.totals().droppedPackets()).containsExactly(0L, 1L, 0L);
    }

    /** The first packet has 4,000 bits left when the outage begins, and the second comes during it. */
    @ParameterizedTest
    @EnumSource
    void aForwardedPacketThatJustFitsGetsInDuringALateOutage(PacketEngine engine) {
        for (int second = 10_000; second < 10_040; second++) {
            for (int hundredths = 1; hundredths < 9; hundredths++) {
                double start = (100.0 * second + hundredths) / 100;
                Schedule rate = Schedule.of(
                        new double[] {0, (100.0 * second + hundredths + 11) / 100, second + 1},
                        new double[] {8e5, 0, 8e5},
                        Double.POSITIVE_INFINITY);
                Network network = new Network(
                        List.of(
                                Link.of("a", 1.2e5),
                                Link.of("b", 1).withRate(rate).withBuffer(Buffer.ofBits(16_000))),
                        List.of(Route.of(0, 0, 1)));
                assertThat(Rig.run(
                                        engine,
                                        new Workload(network, List.of(Rig.listed(start, 12_000, start, 12_000))),
                                        TimeGrid.of(20_000, 1),
                                        0,
                                        1)
                                .get(1)
                                .totals()
                                .droppedPackets())
                        .as("at %s s", start)
                        .isZero();
            }
        }
    }

    /** Each link adds 0.1 s twice, and so rounds the same way again and again. */
    @ParameterizedTest
    @EnumSource
    void theBinRuleHoldsAtTheEndOfALongChain(PacketEngine engine) {
        Network chain = new Network(
                Collections.nCopies(51, Link.of("link", 10).withDelay(0.1)),
                List.of(new Route(0, 0, 1, IntStream.range(0, 51).boxed().toList())));
        for (int start : new int[] {17, 33, 65, 129, 257}) {
            assertThat(Rig.run(engine, new Workload(chain, List.of(Rig.listed(start, 1))), TimeGrid.of(1, 300), 0, 1)
                            .get(50)
                            .offered()[start + 10])
                    .isEqualTo(1);
        }
    }

    private static double[] packets(UniformRandomProvider random) {
        DoubleStream.Builder packets = DoubleStream.builder();
        for (int tenths = random.nextInt(10); tenths < 500; tenths += random.nextInt(14)) {
            packets.add(tenths / 10.0).add(1 + random.nextInt(4));
        }
        return packets.build().toArray();
    }

    private static double[] figures(HopRecord record) {
        PacketTotals totals = record.totals();
        return Stream.of(
                        new double[] {
                            totals.packets(),
                            totals.bits(),
                            totals.droppedPackets(),
                            totals.droppedBits(),
                            totals.delaySum(),
                            totals.longestDelay()
                        },
                        record.offered(),
                        record.queue(),
                        record.sent())
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }
}
