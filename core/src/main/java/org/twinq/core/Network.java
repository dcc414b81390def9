package org.twinq.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Links and routes that form no cycle, so that every link can be solved after those that feed it. */
public final class Network {
    private final List<Link> links;
    private final List<Route> routes;
    private final List<Hop> hops = new ArrayList<>();
    private final List<List<Hop>> hopsByLink = new ArrayList<>();
    private final List<List<Hop>> hopsByRoute = new ArrayList<>();
    private final List<List<Integer>> priorities = new ArrayList<>();
    private final List<SortedSet<Integer>> feeders = new ArrayList<>();
    private final List<Integer> order;

    /** @throws IllegalArgumentException if the routes form a cycle */
    public Network(List<Link> links, List<Route> routes) {
        this.links = List.copyOf(links);
        this.routes = List.copyOf(routes);
        List<SortedSet<Integer>> present = new ArrayList<>();
        for (int i = 0; i < links.size(); i++) {
            hopsByLink.add(new ArrayList<>());
            feeders.add(new TreeSet<>());
            present.add(new TreeSet<>(Comparator.reverseOrder()));
        }
        routes.forEach(route -> route.links().forEach(link -> present.get(link).add(route.priority())));
        present.forEach(set -> priorities.add(List.copyOf(set)));
        for (int r = 0; r < routes.size(); r++) {
            List<Integer> way = routes.get(r).links();
            for (int i = 0; i < way.size(); i++) {
                int link = way.get(i);
                Hop hop = new Hop(
                        hops.size(),
                        r,
                        link,
                        priorities.get(link).indexOf(routes.get(r).priority()),
                        i == 0,
                        i == way.size() - 1);
                hops.add(hop);
                hopsByLink.get(link).add(hop);
                if (i > 0) {
                    feeders.get(link).add(way.get(i - 1));
                }
            }
            hopsByRoute.add(List.copyOf(hops.subList(hops.size() - way.size(), hops.size())));
        }
        order = sortByFeeding();
    }

    /** One link that carries one flow. */
    public static Network of(Link link) {
        return new Network(List.of(link), List.of(Route.of(0, 0)));
    }

    public List<Link> links() {
        return links;
    }

    public List<Route> routes() {
        return routes;
    }

    public List<Hop> hops() {
        return Collections.unmodifiableList(hops);
    }

    public List<Hop> hopsAt(int link) {
        return Collections.unmodifiableList(hopsByLink.get(link));
    }

    public List<Hop> hopsOf(int route) {
        return hopsByRoute.get(route);
    }

    /** The priorities that meet at a link, highest first. */
    public List<Integer> priorities(int link) {
        return priorities.get(link);
    }

    /** The links that send to this one, in the order declared. */
    public List<Integer> feeders(int link) {
        return List.copyOf(feeders.get(link));
    }

    /** Every link, after all that feed it. */
    public List<Integer> order() {
        return order;
    }

    /** Whether end-to-end latency says more than the one link's delay does. */
    public boolean hasLatency() {
        return hops.size() > 1 || links.get(0).delay() > 0;
    }

    private List<Integer> sortByFeeding() {
        int[] waiting = feeders.stream().mapToInt(Set::size).toArray();
        List<List<Integer>> fed =
                links.stream().<List<Integer>>map(link -> new ArrayList<>()).toList();
        IntStream.range(0, links.size())
                .forEach(link ->
                        feeders.get(link).forEach(feeder -> fed.get(feeder).add(link)));
        List<Integer> sorted = IntStream.range(0, links.size())
                .filter(link -> waiting[link] == 0)
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        for (int i = 0; i < sorted.size(); i++) {
            for (int next : fed.get(sorted.get(i))) {
                if (--waiting[next] == 0) {
                    sorted.add(next);
                }
            }
        }
        if (sorted.size() < links.size()) {
            throw new IllegalArgumentException("the routes form a cycle: " + cycle(link -> waiting[link] > 0));
        }
        return List.copyOf(sorted);
    }

    /** Walks upstream among the unsorted links, each of which has an unsorted feeder, until one comes again. */
    private String cycle(Predicate<Integer> unsorted) {
        List<Integer> walk = new ArrayList<>();
        int link = IntStream.range(0, links.size())
                .boxed()
                .filter(unsorted)
                .findFirst()
                .orElseThrow();
        while (!walk.contains(link)) {
            walk.add(0, link);
            link = feeders.get(link).stream().filter(unsorted).findFirst().orElseThrow();
        }
        return Stream.concat(Stream.of(link), walk.subList(0, walk.indexOf(link) + 1).stream())
                .map(index -> links.get(index).name())
                .collect(Collectors.joining(" -> "));
    }
}
