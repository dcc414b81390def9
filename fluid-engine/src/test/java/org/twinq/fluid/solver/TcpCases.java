package org.twinq.fluid.solver;

import java.util.Optional;
import org.twinq.core.Aqm;
import org.twinq.core.Buffer;
import org.twinq.core.Distribution;
import org.twinq.core.Link;
import org.twinq.core.Schedule;
import org.twinq.core.TimeGrid;
import org.twinq.traffic.Bulk;
import org.twinq.traffic.Transport;
import org.twinq.traffic.stream.Flow;
import org.twinq.traffic.stream.Workload;

/** Links and Reno users for the fluid model of TCP. Rates are in packets a second. */
final class TcpCases {
    static final double SIZE = 12_000;
    static final TimeGrid GRID = TimeGrid.of(10, 12);
    static final Aqm.Law RED = new Aqm.Red(Buffer.ofPackets(10), Buffer.ofPackets(110), 0.05, 0.05);

    record Managed(String name, Optional<Law> law) implements Aqm {}

    private TcpCases() {}

    static Link link(String name, double packetRate, Aqm.Law law) {
        return Link.of(name, packetRate * SIZE).withAqm(new Managed("known", Optional.of(law)));
    }

    static Schedule outage(double from, double to, double packetRateAfter) {
        return Schedule.of(
                new double[] {0, from, to},
                new double[] {1000 * SIZE, 0, packetRateAfter * SIZE},
                Double.POSITIVE_INFINITY);
    }

    static Transport reno(double rtt) {
        return Transport.of(() -> "reno", Distribution.constant(rtt));
    }

    static Flow bulk(int users, Transport tcp) {
        return Flow.of(new Bulk(Distribution.constant(SIZE), 1), users).withTransport(tcp);
    }

    static FluidResult solve(Link link, Flow... flows) {
        return new TcpFluid().solve(Workload.of(link, flows), GRID);
    }
}
