package org.twinq.des;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.twinq.core.internal.series.Series;
import org.twinq.des.internal.tcp.ConnectionMeter;
import org.twinq.des.internal.tcp.RouteRecord;

/** What some TCP connections did from end to end, between any warm-up and the horizon. Sizes are those on the wire. */
public final class TransportResult {
    private final List<RouteRecord> routes;

    TransportResult(List<RouteRecord> routes) {
        this.routes = routes;
    }

    /** The rate at which each connection's data reached its receiver, in order and once, in bits per second. */
    public double[] goodputs() {
        return connections().mapToDouble(ConnectionMeter::goodput).toArray();
    }

    /** Their sum. */
    public double goodput() {
        return StatUtils.sum(goodputs());
    }

    /** Jain's index of the goodputs: 1 if all are equal, 1 / n if one of n has it all, and NaN if none has any. */
    public double fairness() {
        double[] each = goodputs();
        return Math.pow(StatUtils.sum(each), 2) / (each.length * StatUtils.sumSq(each));
    }

    /** How many segments were sent again. */
    public long retransmissions() {
        return total(ConnectionMeter.Count.RETRANSMISSIONS);
    }

    /** How often a retransmission timer ran out. */
    public long timeouts() {
        return total(ConnectionMeter.Count.TIMEOUTS);
    }

    /** How often a loss was found without a timeout. Losses in one window count once. */
    public long recoveries() {
        return total(ConnectionMeter.Count.RECOVERIES);
    }

    /** How many acknowledgements echoed an ECN mark. */
    public long marks() {
        return total(ConnectionMeter.Count.MARKS);
    }

    /**
     * The mean seconds from an application's offer of a packet to its delivery in order, with the wait in the send
     * buffer. Bulk users are left out, so it is NaN if there are no others.
     */
    public double meanDeliveryDelay() {
        return paced(ConnectionMeter::deliveryTime)
                / paced(meter -> (double) meter.total(ConnectionMeter.Count.DELIVERIES));
    }

    /**
     * The share of the offered packets that was never delivered, since senders stop at the horizon.
     * {@link #meanDeliveryDelay} leaves those out. It too is NaN for bulk users.
     */
    public double undeliveredFraction() {
        return 1
                - paced(meter -> (double) meter.total(ConnectionMeter.Count.DELIVERIES))
                        / paced(meter -> (double) meter.total(ConnectionMeter.Count.OFFERS));
    }

    private double paced(ToDoubleFunction<ConnectionMeter> value) {
        return routes.stream()
                .filter(route -> !route.bulk())
                .flatMap(route -> route.connections().stream())
                .mapToDouble(value)
                .sum();
    }

    /**
     * The mean congestion window at the end of each bin of the run, in segments. A connection that has not started has
     * none.
     */
    public double[] meanWindow() {
        return MathArrays.scale(
                1.0 / (double) connections().count(),
                Series.sum(routes.stream().map(RouteRecord::windowSums).toList()));
    }

    /** The same of the first connection alone. The array is shared, and must not be changed. */
    public double[] firstWindow() {
        return routes.get(0).firstWindow();
    }

    private Stream<ConnectionMeter> connections() {
        return routes.stream().flatMap(route -> route.connections().stream());
    }

    private long total(ConnectionMeter.Count what) {
        return connections().mapToLong(meter -> meter.total(what)).sum();
    }
}
