package org.twinq.comparison.internal.bench.queue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.twinq.comparison.internal.bench.Timeline;
import org.twinq.comparison.result.Scope;
import org.twinq.core.Hop;
import org.twinq.core.Network;
import org.twinq.traffic.stream.Workload;

/**
 * What gets measurements of its own at a link: the link, or one of several flows or classes there.
 *
 * @param from the first bin judged
 * @param to the bin after the last
 */
public record MeasurementPoint(Scope scope, List<Hop> hops, int from, int to) {
    /** Every link, then the flows and classes of those that have several. */
    static List<MeasurementPoint> all(Workload workload, Timeline time) {
        Network network = workload.network();
        List<MeasurementPoint> points = new ArrayList<>(links(network, time));
        for (MeasurementPoint link : links(network, time)) {
            points.addAll(link.parts(
                    Scope.Level.FLOW,
                    hop -> workload.flows()
                            .get(network.routes().get(hop.route()).flow())
                            .name()));
            points.addAll(link.parts(
                    Scope.Level.CLASS,
                    hop -> Integer.toString(network.routes().get(hop.route()).priority())));
        }
        return points;
    }

    public static List<MeasurementPoint> links(Network network, Timeline time) {
        return IntStream.range(0, network.links().size())
                .mapToObj(link -> new MeasurementPoint(
                        Scope.link(network.links().get(link).name()),
                        network.hopsAt(link),
                        time.firstBin(),
                        time.grid().bins()))
                .toList();
    }

    int link() {
        return hops.get(0).link();
    }

    boolean isWholeLink() {
        return scope.levels().size() == 1;
    }

    private List<MeasurementPoint> parts(Scope.Level level, Function<Hop, String> name) {
        Map<String, List<Hop>> parts =
                hops.stream().collect(Collectors.groupingBy(name, LinkedHashMap::new, Collectors.toList()));
        return parts.size() < 2
                ? List.of()
                : parts.entrySet().stream()
                        .map(part ->
                                new MeasurementPoint(scope.within(level, part.getKey()), part.getValue(), from, to))
                        .toList();
    }
}
