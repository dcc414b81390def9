package org.twinq.comparison.internal.bench.queue;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinq.comparison.internal.bench.Routing;
import org.twinq.comparison.internal.bench.Timeline;
import org.twinq.comparison.internal.result.Recorder;
import org.twinq.comparison.internal.result.Table;
import org.twinq.comparison.result.Estimate;
import org.twinq.comparison.result.QueueMetrics;
import org.twinq.comparison.result.Scope;
import org.twinq.comparison.result.Subject;
import org.twinq.core.Delays;
import org.twinq.core.Route;
import org.twinq.des.PacketResult;
import org.twinq.fluid.solver.FluidResult;
import org.twinq.traffic.stream.Workload;

/**
 * Takes the measurements of end-to-end latency: of each route, and overall, which is the thesis's unweighted mean over
 * the routes of the lowest priority. A bin's latency is the mean of the traffic that sets out in it and arrives, so a
 * bin in which no packet does so has none, for the models either.
 */
final class LatencyEvaluator {
    static final String TABLE = "latency";

    /** The series of one route, or of the whole, by subject. The packets' is always there, if only empty. */
    private record Latencies(Scope scope, Map<Subject, double[]> bySubject) {
        Latencies(Scope scope) {
            this(scope, new LinkedHashMap<>(Map.of(Subject.PACKETS, new double[0])));
        }

        Optional<double[]> packets() {
            return Optional.ofNullable(bySubject.get(Subject.PACKETS)).filter(series -> series.length > 0);
        }

        Table.Group group(double[] times) {
            return new Table.Group(
                    scope,
                    Table.label(scope),
                    times,
                    bySubject.entrySet().stream()
                            .map(entry -> new Table.Column(entry.getKey(), Table.Quantity.LATENCY, entry.getValue()))
                            .toList());
        }
    }

    private final List<Route> routes;
    private final Timeline time;
    private final Recorder recorder;
    private final boolean keepsSeries;
    private final List<Latencies> byRoute;
    private final Latencies overall = new Latencies(Scope.OVERALL);
    private @Nullable PacketResult measured;

    LatencyEvaluator(Workload workload, Timeline time, Recorder recorder, boolean keepsSeries) {
        this.time = time;
        this.recorder = recorder;
        this.keepsSeries = keepsSeries;
        routes = workload.network().routes();
        byRoute = routes.stream()
                .map(route -> new Latencies(scope(workload, route)))
                .toList();
    }

    /** The routes, then the whole. */
    static List<Scope> scopes(Workload workload) {
        return Stream.concat(
                        workload.network().routes().stream().map(route -> scope(workload, route)),
                        Stream.of(Scope.OVERALL))
                .toList();
    }

    private static Scope scope(Workload workload, Route route) {
        return Scope.OVERALL.within(Scope.Level.ROUTE, Routing.name(workload, route));
    }

    void evaluatePackets(PacketResult result) {
        measured = result;
        for (int route = 0; route < routes.size(); route++) {
            PacketResult.OnRoute packets = result.route(route);
            Delays delays = packets.delays();
            DelayEvaluator.recordPercentiles(
                    record(byRoute.get(route), Subject.PACKETS, delays.meanByBin())
                            .put(QueueMetrics.MEAN_DELAY, delays.mean())
                            .put(QueueMetrics.MAX_DELAY, packets.maxDelay()),
                    delays);
        }
        record(overall, Subject.PACKETS, overall(route -> result.route(route).latency()));
    }

    void evaluate(Subject model, FluidResult prediction) {
        List<double[]> predicted = IntStream.range(0, routes.size())
                .mapToObj(route -> byRoute.get(route)
                        .packets()
                        .map(packets -> prediction.latency(route, packets))
                        .orElseGet(() -> prediction.latency(route)))
                .toList();
        for (int route = 0; route < routes.size(); route++) {
            judge(byRoute.get(route), model, predicted.get(route));

            DelayEvaluator.recordAgainst(
                    recorder.at(byRoute.get(route).scope(), model),
                    prediction.delays(route, time.firstBin(), time.grid().bins()),
                    measured == null ? null : measured.route(route).delays());
        }
        judge(overall, model, overall(predicted::get));
        if (!prediction.isDrained()) {
            recorder.note(
                    "Some traffic is still queued long after the end of the run, and the models stop before it leaves. Their latency and loss for that traffic are not reliable.");
        }
    }

    Table table(double[] times) {
        return new Table(
                TABLE,
                Table.TIME,
                "route",
                Stream.concat(byRoute.stream(), Stream.of(overall))
                        .map(latencies -> latencies.group(times))
                        .toList());
    }

    private void judge(Latencies where, Subject model, double[] latency) {
        record(where, model, latency)
                .put(
                        QueueMetrics.LATENCY_ERROR,
                        where.packets().map(packets -> error(packets, latency)).orElse(Double.NaN));
    }

    private Recorder.Sheet record(Latencies where, Subject subject, double[] latency) {
        if (keepsSeries || !subject.isModel()) {
            where.bySubject().put(subject, latency);
        }
        Estimate judged = new Estimate(Arrays.copyOfRange(latency, time.firstBin(), latency.length));
        return recorder.at(where.scope(), subject)
                .put(QueueMetrics.MEAN_LATENCY, judged.mean())
                .put(QueueMetrics.MAX_LATENCY, judged.max());
    }

    private double error(double[] truth, double[] model) {
        int[] bins = IntStream.range(time.firstBin(), truth.length)
                .filter(bin -> !Double.isNaN(truth[bin]))
                .toArray();
        return Math.sqrt(Arrays.stream(bins)
                        .mapToDouble(bin -> Math.pow(truth[bin] - model[bin], 2))
                        .sum()
                / Arrays.stream(bins)
                        .mapToDouble(bin -> truth[bin] * truth[bin])
                        .sum());
    }

    private double[] overall(IntFunction<double[]> ofRoute) {
        int lowest = routes.stream().mapToInt(Route::priority).min().orElseThrow();
        List<double[]> counted = IntStream.range(0, routes.size())
                .filter(route -> routes.get(route).priority() == lowest)
                .mapToObj(ofRoute)
                .toList();
        return IntStream.range(0, time.grid().bins())
                .mapToDouble(bin -> meanOfActive(counted, bin))
                .toArray();
    }

    private static double meanOfActive(List<double[]> routes, int bin) {
        double sum = 0;
        int active = 0;
        for (double[] route : routes) {
            if (!Double.isNaN(route[bin])) {
                sum += route[bin];
                active++;
            }
        }
        return sum / active;
    }
}
