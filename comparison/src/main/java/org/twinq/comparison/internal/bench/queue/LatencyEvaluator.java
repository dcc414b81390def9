package org.twinq.comparison.internal.bench.queue;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinq.comparison.internal.bench.Routing;
import org.twinq.comparison.internal.bench.Timeline;
import org.twinq.comparison.internal.result.Measurement;
import org.twinq.comparison.internal.result.Recorder;
import org.twinq.comparison.internal.result.Table;
import org.twinq.comparison.result.Estimate;
import org.twinq.comparison.result.QueueMetrics;
import org.twinq.comparison.result.Scope;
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
    static final String OVERALL = "overall";

    private final Workload workload;
    private final Timeline time;
    private final Recorder recorder;
    private final List<Scope> scopes;
    private final List<Map<String, double[]>> columns;
    private final boolean keepsSeries;
    private List<double[]> packets = List.of();

    LatencyEvaluator(Workload workload, Timeline time, Recorder recorder, boolean keepsSeries) {
        this.workload = workload;
        this.time = time;
        this.recorder = recorder;
        this.keepsSeries = keepsSeries;
        scopes = scopes(workload);
        columns = scopes.stream()
                .<Map<String, double[]>>map(
                        scope -> new LinkedHashMap<>(Map.of(column(Measurement.PACKET), new double[0])))
                .toList();
    }

    /** The routes, then the whole. */
    static List<Scope> scopes(Workload workload) {
        return Stream.concat(
                        workload.network().routes().stream()
                                .map(route -> Scope.OVERALL.within(Scope.Level.ROUTE, Routing.name(workload, route))),
                        Stream.of(Scope.OVERALL))
                .toList();
    }

    static String column(String subject) {
        return subject + "_latency_s";
    }

    void evaluatePackets(PacketResult result) {
        List<PacketResult.OnRoute> latencies = IntStream.range(
                        0, workload.network().routes().size())
                .mapToObj(result::route)
                .toList();
        packets = withOverall(route -> latencies.get(route).latency());
        for (int i = 0; i < scopes.size(); i++) {
            Recorder.Sheet sheet = record(i, Measurement.PACKET, packets.get(i));
            if (i < latencies.size()) {
                sheet.put(QueueMetrics.MEAN_DELAY, latencies.get(i).meanDelay())
                        .put(QueueMetrics.MAX_DELAY, latencies.get(i).maxDelay());
            }
        }
    }

    void evaluate(String name, FluidResult prediction) {
        List<double[]> model = withOverall(
                route -> packets.isEmpty() ? prediction.latency(route) : prediction.latency(route, packets.get(route)));
        for (int i = 0; i < scopes.size(); i++) {
            record(i, name, model.get(i))
                    .put(
                            QueueMetrics.LATENCY_ERROR,
                            packets.isEmpty() ? Double.NaN : error(packets.get(i), model.get(i)));
        }
        if (!prediction.isDrained()) {
            recorder.note(
                    "Traffic is still on its way long after the run's end, and the models do not follow it that far. Their latency and loss for it are not reliable.");
        }
    }

    Table table(double[] times) {
        return new Table(
                TABLE,
                "time_s",
                "route",
                IntStream.range(0, scopes.size())
                        .mapToObj(i -> new Table.Group(
                                i == scopes.size() - 1
                                        ? OVERALL
                                        : scopes.get(i).names().get(0),
                                times,
                                columns.get(i)))
                        .toList());
    }

    private Recorder.Sheet record(int scope, String subject, double[] latency) {
        if (keepsSeries) {
            columns.get(scope).put(column(subject), latency);
        }
        Estimate judged = new Estimate(Arrays.copyOfRange(latency, time.firstBin(), latency.length));
        return recorder.at(scopes.get(scope), subject)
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

    private List<double[]> withOverall(IntFunction<double[]> ofRoute) {
        List<Route> routes = workload.network().routes();
        List<double[]> each =
                IntStream.range(0, routes.size()).mapToObj(ofRoute).toList();
        int lowest = routes.stream().mapToInt(Route::priority).min().orElseThrow();
        List<double[]> counted = IntStream.range(0, routes.size())
                .filter(route -> routes.get(route).priority() == lowest)
                .mapToObj(each::get)
                .toList();
        double[] overall = IntStream.range(0, time.grid().bins())
                .mapToDouble(bin -> meanOfActive(counted, bin))
                .toArray();
        return Stream.concat(each.stream(), Stream.of(overall)).toList();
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
