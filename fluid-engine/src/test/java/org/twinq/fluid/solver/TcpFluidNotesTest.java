package org.twinq.fluid.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.twinq.fluid.solver.TcpCases.GRID;
import static org.twinq.fluid.solver.TcpCases.RED;
import static org.twinq.fluid.solver.TcpCases.SIZE;
import static org.twinq.fluid.solver.TcpCases.bulk;
import static org.twinq.fluid.solver.TcpCases.link;
import static org.twinq.fluid.solver.TcpCases.reno;
import static org.twinq.fluid.solver.TcpCases.solve;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinq.core.Aqm;
import org.twinq.core.Buffer;
import org.twinq.core.Distribution;
import org.twinq.core.Link;
import org.twinq.core.Network;
import org.twinq.core.Route;
import org.twinq.traffic.Bulk;
import org.twinq.traffic.Transport;
import org.twinq.traffic.stream.Flow;
import org.twinq.traffic.stream.Workload;

/** The warnings of the fluid model of TCP. */
class TcpFluidNotesTest {
    @Test
    void aShortQueueAndPhaseEffectsAreNoted() {
        Transport spread = Transport.of(() -> "reno", Distribution.uniform(0.05, 0.1));
        Link link = Link.of("link", 1000 * SIZE);

        assertThat(solve(link.withBuffer(Buffer.ofPackets(10)), bulk(5, spread.withJitter(1e-3)))
                        .notes())
                .singleElement()
                .asString()
                .contains("little more than");
        assertThat(solve(
                                Link.of("link", 20_000 * SIZE).withBuffer(Buffer.ofPackets(60)),
                                bulk(50, spread.withJitter(1e-4)))
                        .notes())
                .singleElement()
                .asString()
                .contains("little more than");
        assertThat(solve(link.withBuffer(Buffer.ofPackets(100)), bulk(5, spread))
                        .notes())
                .singleElement()
                .asString()
                .contains("phase");
        assertThat(solve(link.withBuffer(Buffer.ofPackets(100)), bulk(5, spread.withJitter(1e-3)))
                        .notes())
                .isEmpty();
        assertThat(solve(link("link", 1000, RED), bulk(10, reno(0.1))).notes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1200, 1000, true", "1000, 1200, false", "10000, 1000, false"})
    void aBusyLinkBeforeTheBottleneckIsNoted(double first, double second, boolean noted) {
        Network network =
                new Network(List.of(link("a", first, RED), link("b", second, RED)), List.of(Route.of(0, 0, 1)));

        assertThat(new TcpFluid()
                        .solve(new Workload(network, List.of(bulk(10, reno(0.1)))), GRID)
                        .notes())
                .filteredOn(note -> note.contains("is busy"))
                .hasSize(noted ? 1 : 0)
                .allMatch(note -> note.startsWith("Link 'a'"));
    }

    @ParameterizedTest
    @CsvSource({"1200, 1000, true", "1000, 1200, false", "10000, 1000, false"})
    void twoBusyDropTailLinksAreNotedUnlessTheSecondCannotQueue(double first, double second, boolean noted) {
        Buffer buffer = Buffer.ofPackets(100);
        Network network = new Network(
                List.of(
                        Link.of("a", first * SIZE).withBuffer(buffer),
                        Link.of("b", second * SIZE).withBuffer(buffer)),
                List.of(Route.of(0, 0, 1)));

        assertThat(new TcpFluid()
                        .solve(new Workload(network, List.of(bulk(10, reno(0.1)))), GRID)
                        .notes())
                .filteredOn(note -> note.contains("several busy"))
                .hasSize(noted ? 1 : 0);
    }

    @Test
    void aBufferThatForestallsItsQueueManagementIsNoted() {
        Aqm.Law late = new Aqm.Red(Buffer.ofPackets(50), Buffer.ofPackets(150), 0.1, 0.05);

        assertThat(solve(link("link", 1000, late).withBuffer(Buffer.ofPackets(40)), bulk(10, reno(0.1)))
                        .notes())
                .singleElement()
                .asString()
                .contains("A full buffer drops more");
    }

    /** The pipe holds 100 segments for each user. */
    @Test
    void wideWindowsAreNoted() {
        assertThat(solve(link("link", 10_000, RED), bulk(5, reno(0.05))).notes())
                .anyMatch(note -> note.contains("over 50 segments"));
    }

    @Test
    void disturbedUsersAndUnlikeRoundTripsAreNotedAtAFullBuffer() {
        Link link = Link.of("link", 1000 * SIZE).withBuffer(Buffer.ofPackets(100));

        assertThat(solve(link, bulk(10, reno(0.1).withJitter(1e-3))).notes()).isEmpty();
        assertThat(solve(link, bulk(10, reno(0.1).withJitter(4e-3))).notes())
                .singleElement()
                .asString()
                .contains("wholly synchronised");
        assertThat(solve(link, bulk(5, reno(0.03).withJitter(1e-3)), bulk(5, reno(0.2)))
                        .notes())
                .singleElement()
                .asString()
                .contains("very different");
    }

    @Test
    void randomServiceTimesAreNoted() {
        Link link = link("link", 1000, RED).withServiceTime(Distribution.exponential(1));

        assertThat(solve(link, bulk(10, reno(0.1))).notes())
                .singleElement()
                .asString()
                .contains("random service");
    }

    @Test
    void phaseEffectsAreNotNotedWithoutLoss() {
        Transport limited =
                Transport.of(() -> "reno", Distribution.uniform(0.05, 0.1)).withReceiveWindow(Buffer.ofPackets(2));

        assertThat(solve(Link.of("link", 1000 * SIZE).withBuffer(Buffer.ofPackets(100)), bulk(5, limited))
                        .notes())
                .isEmpty();
    }

    /** Rounding must not count as a loss. Five windows of 15 fill three quarters of the pipe. */
    @Test
    void aLinkThatIsBusyButNeverFullHasOnlyThatNote() {
        Transport limited = reno(0.1).withReceiveWindow(Buffer.ofPackets(15));

        assertThat(solve(Link.of("link", 1000 * SIZE).withBuffer(Buffer.ofPackets(100)), bulk(5, limited))
                        .notes())
                .singleElement()
                .asString()
                .contains("is busy");
    }

    @Test
    void aSlowStartOfTheUsersIsNoted() {
        Flow late = Flow.of(new Bulk(Distribution.constant(SIZE), 120), 30).withTransport(reno(0.1));
        assertThat(solve(link("link", 1000, RED), late).notes()).anyMatch(note -> note.contains("fewer than 5"));
    }

    /** Windows of 200 to 400 segments take 200 round trips of over 0.2 s for one cycle. */
    @Test
    void aRunOfFewCyclesIsNoted() {
        Link link = Link.of("link", 5000 * SIZE).withBuffer(Buffer.ofPackets(1000));

        assertThat(solve(link, bulk(5, reno(0.2))).notes()).anyMatch(note -> note.contains("fewer than 3 times"));
    }

    /** Windows of 55 to 110 segments take 55 round trips of about 0.8 s for one cycle, whatever slow start adds. */
    @Test
    void theLossesOfSlowStartAreNoCycles() {
        Link link = Link.of("link", 1000 * SIZE).withBuffer(Buffer.ofPackets(900));
        Transport spread = Transport.of(() -> "reno", Distribution.uniform(0.15, 0.25));

        assertThat(solve(link, bulk(10, spread)).notes()).anyMatch(note -> note.contains("fewer than 3 times"));
    }

    @Test
    void ecnAndAQueueThatOutlastsTheTimerAreNoted() {
        assertThat(solve(link("link", 1000, RED), bulk(10, reno(0.1).withEcn(true)))
                        .notes())
                .singleElement()
                .asString()
                .contains("With ECN");
        assertThat(solve(Link.of("link", 1000 * SIZE).withBuffer(Buffer.ofPackets(2000)), bulk(10, reno(0.1)))
                        .notes())
                .anyMatch(note -> note.contains("first retransmission timeout"));
    }
}
