package org.twinq.des.internal.tcp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinq.core.Buffer;
import org.twinq.core.Distribution;
import org.twinq.core.Link;
import org.twinq.core.TimeGrid;
import org.twinq.des.PacketResult;
import org.twinq.des.PacketSimulator;
import org.twinq.des.control.CongestionControl;
import org.twinq.des.control.QueueDiscipline;
import org.twinq.traffic.Bulk;
import org.twinq.traffic.Transport;
import org.twinq.traffic.stream.Flow;
import org.twinq.traffic.stream.Workload;

/**
 * Dumbbells that were run in ns-3.37, with LinuxReno or Cubic, as means over three seeds. Its delay here is the time in
 * its queue discipline and its device, from Little's law. ns-3 departs from the RFCs in recovery, so the limits are
 * wide.
 */
class AgainstNs3Test {
    private static final double SIZE = 1502 * 8;

    /** The two packets that its device holds are part of our buffer. Its Cubic has no Reno-friendly region. */
    @ParameterizedTest
    @CsvSource({
        "reno, 1, none, 12, false, 0.9092, 5.83, 0.0646",
        "reno, 1, none, 50, false, 1.0, 35.83, 0.0258",
        "reno, 5, none, 12, false, 0.9416, 7.93, 2.4550",
        "reno, 5, none, 50, false, 1.0, 45.72, 1.0460",
        "reno, 20, none, 42, false, 0.9874, 15.58, 3.5050",
        "reno, 20, none, 166, false, 1.0, 82.01, 1.5860",
        "reno, 1, red, 200, false, 0.8832, 9.26, 0.0785",
        "reno, 5, red, 200, false, 0.9943, 17.96, 1.2340",
        "reno, 20, red, 200, false, 0.9711, 11.21, 2.5360",
        "reno, 5, red, 200, true, 0.9866, 18.07, 1.1660",
        "reno, 5, codel, 200, false, 0.9911, 15.20, 1.3680",
        "reno, 5, pie, 200, false, 0.9914, 21.67, 1.2580",
        "cubic, 1, none, 12, false, 0.9885, 9.22, 0.0504",
        "cubic, 5, none, 50, false, 1.0, 53.78, 0.4677",
        "cubic, 5, red, 200, false, 0.9981, 14.81, 0.3458",
        "cubic, 5, codel, 200, false, 0.9982, 9.37, 0.3687"
    })
    void utilisationDelayAndLossAgree(
            String control,
            int users,
            String aqm,
            int buffer,
            boolean ecn,
            double utilisation,
            double delayMs,
            double signalledPercent) {
        boolean reno = control.equals("reno");
        double rate = users == 20 ? 20e6 : 10e6;
        double warmup = users == 20 ? 20 : 15;
        Link plain = Link.of("link", rate).withBuffer(Buffer.ofPackets(buffer + 2));
        Link link = aqm.equals("none")
                ? plain
                : plain.withAqm(QueueDiscipline.configure(
                        aqm, aqm.equals("red") ? Map.of("min", "10 packets", "max", "50 packets") : Map.of()));
        Flow[] flows = IntStream.range(0, users)
                .mapToObj(user -> Flow.of(new Bulk(Distribution.constant(SIZE), 5), 1)
                        .withTransport(Transport.of(
                                        CongestionControl.configure(
                                                control, reno ? Map.of() : Map.of("reno_friendly", "false")),
                                        Distribution.constant((users == 20 ? 0.1 : 0.06)
                                                * (users == 1 ? 1 : 0.7 + 0.6 * user / (users - 1))))
                                .withEcn(ecn)))
                .toArray(Flow[]::new);

        List<PacketResult> runs = LongStream.rangeClosed(1, 3)
                .mapToObj(seed -> PacketSimulator.dsol()
                        .withWarmup(warmup)
                        .run(Workload.of(link, flows), TimeGrid.of(5, 12), seed))
                .toList();

        assertThat(mean(runs, run -> (run.link("link").bits() - run.link("link").droppedBits()) / rate / (60 - warmup)))
                .isCloseTo(utilisation, within(reno ? 0.06 : 0.03));
        assertThat(mean(runs, run -> run.link("link").meanDelay()))
                .isCloseTo(delayMs / 1000, withinPercentage(reno ? 20 : 30));
        assertThat(mean(
                        runs,
                        run -> run.link("link").lossFraction()
                                + (double) run.transport(route -> true)
                                                .orElseThrow()
                                                .marks()
                                        / (double) run.link("link").packets()))
                .isCloseTo(signalledPercent / 100, withinPercentage(reno ? 30 : 45));
    }

    private static double mean(List<PacketResult> runs, ToDoubleFunction<PacketResult> value) {
        return runs.stream().mapToDouble(value).average().orElseThrow();
    }
}
