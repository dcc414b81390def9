package org.twinq.comparison.internal.bench.queue;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.twinq.comparison.internal.bench.Routing;
import org.twinq.comparison.internal.bench.Sources;
import org.twinq.config.Parameter;
import org.twinq.config.internal.Key;
import org.twinq.config.internal.Section;
import org.twinq.config.internal.Types;
import org.twinq.core.Buffer;
import org.twinq.core.Dimension;
import org.twinq.core.Hop;
import org.twinq.core.Link;
import org.twinq.core.Network;
import org.twinq.core.Schedule;
import org.twinq.core.internal.text.Noted;
import org.twinq.traffic.internal.stream.Workload;
import org.twinq.traffic.internal.trace.RateSchedules;

/** A scenario's {@code link} or {@code links}. */
final class LinkKeys {
    private static final Key<Noted<Schedule>> RATE = Key.of("rate", RateSchedules.LINK_RATE, "Rate of each server");
    private static final Key<Buffer> BUFFER = Key.of(
                    "buffer", Buffer.TYPE, "What the link holds, the packets in service included")
            .orElse("unlimited");
    private static final Key<Integer> SERVERS = Key.of(
                    "servers", Types.count(1, 10_000), "Servers that share the queue")
            .orElse("1");
    private static final Key<Double> DELAY =
            Key.of("delay", Types.quantity(Dimension.TIME), "Propagation delay").orElse("0s");
    private static final Key<Double> INITIAL_QUEUE = Key.of(
                    "initial_queue", Types.quantity(Dimension.SIZE), "Unfinished work at time zero")
            .orElse("0b");

    static final List<Parameter<?>> KEYS = List.of(RATE, BUFFER, SERVERS, Routing.SERVICE_TIME, DELAY, INITIAL_QUEUE);
    static final Key<Section> LINK = Key.of(
                    "link",
                    Section.type(KEYS).describedAs("a link, such as {rate: 10Mb/s}"),
                    "Short for a network of one link named link")
            .optional();
    static final Key<Map<String, Section>> LINKS =
            Key.of("links", Types.mapOf(LINK.type()), "The links of a network").optional();

    private LinkKeys() {}

    static Noted<Workload> workload(Section scenario, Sources sources) {
        if (scenario.has(LINK) && scenario.has(LINKS)) {
            throw scenario.reject(LINKS, "give link or links, not both");
        }
        Map<String, Section> sections = scenario.find(LINKS).orElseGet(() -> Map.of(LINK.name(), scenario.get(LINK)));
        List<Link> links = sections.entrySet().stream()
                .map(entry -> link(entry.getKey(), entry.getValue()))
                .toList();
        Noted<Workload> routed = Routing.workload(
                sources,
                links,
                scenario.origin(scenario.has(LINKS) ? LINKS : LINK),
                source -> source.get(Routing.PRIORITY));
        Network network = routed.value().network();
        for (int index = 0; index < network.links().size(); index++) {
            Link link = network.links().get(index);
            boolean plain = link.servers() == 1
                    && link.serviceFactor() == null
                    && !link.buffer().countsPackets()
                    && network.priorities(index).size() == 1
                    && network.hopsAt(index).stream().allMatch(Hop::last);
            if (link.initialQueue() > 0
                    && (!plain || link.initialQueue() > link.buffer().bits())) {
                throw Objects.requireNonNull(sections.get(link.name()))
                        .reject(
                                INITIAL_QUEUE,
                                "is work without packets, route or priority. It must fit a buffer given in bytes, on a last link with one class and one deterministic server");
            }
        }
        return new Noted<>(
                routed.value(),
                Noted.join(
                        sections.values().stream()
                                .flatMap(keys -> keys.get(RATE).notes().stream())
                                .toList(),
                        routed.notes()));
    }

    private static Link link(String name, Section keys) {
        return Routing.withServiceTime(
                new Link(
                        name,
                        keys.get(RATE).value(),
                        keys.get(SERVERS),
                        keys.get(BUFFER),
                        keys.get(DELAY),
                        null,
                        keys.get(INITIAL_QUEUE)),
                keys);
    }
}
