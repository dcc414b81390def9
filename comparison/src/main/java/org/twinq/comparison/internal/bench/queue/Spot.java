package org.twinq.comparison.internal.bench.queue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.twinq.comparison.internal.bench.Timeline;
import org.twinq.comparison.internal.result.Place;
import org.twinq.core.internal.network.Hop;
import org.twinq.core.internal.network.Network;
import org.twinq.traffic.internal.stream.Workload;

/**
 * A place on a link that gets readings of its own: the link, or one of several flows or classes there.
 *
 * @param from the first bin judged
 * @param to the bin after the last
 */
public record Spot(Place place, List<Hop> hops, int from, int to) {
    /** Every link, then the flows and classes of those that have several. */
    static List<Spot> all(Workload workload, Timeline time) {
        Network network = workload.network();
        List<Spot> spots = new ArrayList<>(links(network, time));
        for (Spot link : links(network, time)) {
            spots.addAll(link.parts(
                    Place.Level.FLOW,
                    hop -> workload.flows()
                            .get(network.routes().get(hop.route()).flow())
                            .name()));
            spots.addAll(link.parts(
                    Place.Level.CLASS,
                    hop -> Integer.toString(network.routes().get(hop.route()).priority())));
        }
        return spots;
    }

    public static List<Spot> links(Network network, Timeline time) {
        return IntStream.range(0, network.links().size())
                .mapToObj(link -> new Spot(
                        Place.link(network.links().get(link).name()),
                        network.hopsAt(link),
                        time.firstBin(),
                        time.grid().bins()))
                .toList();
    }

    int link() {
        return hops.get(0).link();
    }

    boolean isWholeLink() {
        return place.levels().size() == 1;
    }

    private List<Spot> parts(Place.Level level, Function<Hop, String> name) {
        Map<String, List<Hop>> parts =
                hops.stream().collect(Collectors.groupingBy(name, LinkedHashMap::new, Collectors.toList()));
        return parts.size() < 2
                ? List.of()
                : parts.entrySet().stream()
                        .map(part -> new Spot(place.within(level, part.getKey()), part.getValue(), from, to))
                        .toList();
    }
}
