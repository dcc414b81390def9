package org.twinq.des.internal.aqm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinq.core.Aqm;
import org.twinq.core.Buffer;
import org.twinq.core.Link;
import org.twinq.core.Network;
import org.twinq.core.Route;
import org.twinq.core.Seeds;
import org.twinq.core.TimeGrid;
import org.twinq.des.PacketResult;
import org.twinq.des.PacketSimulator;
import org.twinq.des.control.QueueDiscipline;
import org.twinq.traffic.model.TrafficModels;
import org.twinq.traffic.stream.Flow;
import org.twinq.traffic.stream.Workload;

class DisciplinesTest {
    private static final double SIZE = 10_000;
    private static final Link LINK = Link.of("link", 1000 * SIZE);

    private record Seen(double time, int packets, double bits, double idleTime) implements QueueDiscipline.Queue {
        Seen(double time, int packets) {
            this(time, packets, packets * SIZE, 0);
        }
    }

    private static QueueDiscipline.Controller open(String name, Map<String, ?> settings) {
        QueueDiscipline.Configured aqm = (QueueDiscipline.Configured) QueueDiscipline.configure(name, settings);
        return aqm.discipline().open(aqm.settings(), LINK, Seeds.generator(1));
    }

    private static Workload steady(Link link, String model, String rate) {
        return Workload.of(
                link, Flow.of(TrafficModels.configure(model, Map.of("rate", rate, "packet_size", "1250B")), 1));
    }

    /**
     * Half way up the ramp the probability is 5%, and at 55 packets it is 19%. Gaps are then uniform up to its inverse.
     */
    @ParameterizedTest
    @CsvSource({"10 packets, 50 packets, 30, 19, 10", "100kb, 500kb, 30, 19, 10", "10 packets, 50 packets, 55, 5, 2.654"
    })
    void redSpacesItsDropsUniformly(String min, String max, int queue, int longestGap, double meanGap) {
        QueueDiscipline.Controller red = open("red", Map.of("min", min, "max", max, "weight", "1"));

        int[] drops = IntStream.range(0, 200_000)
                .filter(packet -> red.onArrival(new Seen(0, queue), SIZE) == QueueDiscipline.Verdict.SIGNAL)
                .toArray();

        IntSummaryStatistics gaps = IntStream.range(1, drops.length)
                .map(i -> drops[i] - drops[i - 1])
                .summaryStatistics();
        assertThat(gaps.getMax()).isEqualTo(longestGap);
        assertThat(gaps.getAverage()).isCloseTo(meanGap, withinPercentage(2));
    }

    /**
     * One arrival takes the average to 64. It halves for each millisecond of idle time, in which the link could send a
     * packet.
     */
    @ParameterizedTest
    @CsvSource({"0.0009, DROP", "0.0011, SIGNAL", "0.0031, PASS"})
    void redForgetsWhileTheLinkIsIdle(double idle, QueueDiscipline.Verdict verdict) {
        QueueDiscipline.Controller red = open("red", Map.of("min", "8 packets", "max", "16 packets", "weight", "0.5"));
        red.onArrival(new Seen(0, 128), SIZE);

        assertThat(red.onArrival(new Seen(1 + idle, 2, 2 * SIZE, idle), SIZE)).isEqualTo(verdict);
    }

    /**
     * The delay is above the target from 0 to 0.35 s, and again from 0.5 s. The second time it resumes with the count
     * of 3 that it had gained.
     */
    @Test
    void codelDropsAtTheIntervalOverTheRootOfItsCount() {
        QueueDiscipline.Controller codel = open("codel", Map.of());

        double[] drops = IntStream.range(0, 7200)
                .mapToDouble(step -> step / 1e4)
                .filter(time -> codel.onDeparture(new Seen(time, 9), SIZE, time > 0.35 && time < 0.5 ? 0.004 : 0.006)
                        == QueueDiscipline.Verdict.SIGNAL)
                .toArray();

        assertThat(drops).containsExactly(new double[] {0.1, 0.2, 0.2707, 0.3284, 0.6, 0.6577, 0.7077}, within(2.5e-4));
    }

    @Test
    void codelSparesALastPacket() {
        QueueDiscipline.Controller codel = open("codel", Map.of());

        assertThat(IntStream.range(0, 10).mapToObj(second -> codel.onDeparture(new Seen(second, 1), SIZE, 1)))
                .containsOnly(QueueDiscipline.Verdict.PASS);
    }

    /** An integral controller ends where its error is zero, and a link can send only its rate. */
    @Test
    void pieHoldsAnOverloadAtItsTarget() {
        PacketResult.AtLink link = PacketSimulator.dsol()
                .withWarmup(20)
                .run(
                        steady(
                                LINK.withAqm(QueueDiscipline.configure("pie", Map.of("target", "40ms"))),
                                "constant",
                                "12.5Mb/s"),
                        TimeGrid.of(20, 6),
                        1)
                .link("link");

        assertThat(link.lossFraction()).isCloseTo(0.2, within(0.002));
        assertThat(link.meanDelay()).isCloseTo(0.04 + 0.001, within(0.001));
    }

    @Test
    void pieLetsABurstThrough() {
        QueueDiscipline.Controller pie = open("pie", Map.of("alpha", "1000"));
        pie.onDeparture(new Seen(0, 99), SIZE, 1);

        assertThat(pie.onArrival(new Seen(0.149, 99), SIZE)).isEqualTo(QueueDiscipline.Verdict.PASS);
        assertThat(IntStream.range(0, 20).mapToObj(packet -> pie.onArrival(new Seen(0.151, 99), SIZE)))
                .contains(QueueDiscipline.Verdict.DROP);
    }

    /**
     * Under twice the rate, RED must drop a half, which its spacing does at a probability of 1/4: a sixth of the way up
     * the gentle ramp.
     */
    @Test
    void redSettlesWhereItDropsTheExcess() {
        Link link = LINK.withAqm(QueueDiscipline.configure("red", Map.of("min", "20 packets", "max", "60 packets")));

        PacketResult.AtLink result = PacketSimulator.dsol()
                .withWarmup(20)
                .run(steady(link, "constant", "20Mb/s"), TimeGrid.of(20, 3), 1)
                .link("link");

        assertThat(result.meanDelay()).isCloseTo((70 + 1.5) / 1000, within(0.002));
    }

    /**
     * Nothing leaves for 100 ms but the link's 100 packets, so all else that came is in the queue, whatever becomes of
     * it later.
     */
    @Test
    void aPacketThatWillBeDroppedFromTheHeadIsInTheQueueUntilThen() {
        PacketResult.AtLink link = PacketSimulator.dsol()
                .run(
                        steady(LINK.withAqm(QueueDiscipline.configure("codel", Map.of())), "constant", "50Mb/s"),
                        TimeGrid.of(0.1, 1),
                        1)
                .link("link");

        assertThat(link.droppedPackets()).isPositive();
        assertThat(link.series().queue()[0]).isCloseTo(400 * SIZE, within(SIZE));
    }

    @ParameterizedTest
    @ValueSource(strings = {"red", "codel", "pie"})
    void bothEnginesAgreeOnOpenLoopTraffic(String name) {
        Aqm aqm = QueueDiscipline.configure(name, Map.of());
        Network network = new Network(
                List.of(
                        LINK.withAqm(aqm).withBuffer(Buffer.ofPackets(40)),
                        Link.of("next", 400 * SIZE).withServers(2).withAqm(aqm)),
                List.of(new Route(0, 0, 1, List.of(0, 1)), new Route(1, 1, 1, List.of(0, 1))));
        Flow flow = steady(LINK, "poisson", "5.5Mb/s").flows().get(0);
        Workload workload = new Workload(network, List.of(flow, flow));

        PacketResult.AtLink events =
                PacketSimulator.dsol().run(workload, TimeGrid.of(1, 20), 1).link("next");
        PacketResult.AtLink recursion =
                PacketSimulator.lindley().run(workload, TimeGrid.of(1, 20), 1).link("next");

        assertThat(recursion.droppedPackets()).isPositive().isEqualTo(events.droppedPackets());
        assertThat(recursion.meanDelay()).isCloseTo(events.meanDelay(), withinPercentage(1e-7));
        assertThat(recursion.series().queue()).containsExactly(events.series().queue(), within(1e-3));
    }
}
