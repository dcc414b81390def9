package org.twinq.comparison.internal.bench.queue;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.twinq.comparison.internal.bench.Routing;
import org.twinq.comparison.internal.bench.Sources;
import org.twinq.config.Parameter;
import org.twinq.config.internal.Key;
import org.twinq.config.internal.Section;
import org.twinq.config.internal.Type;
import org.twinq.config.internal.Types;
import org.twinq.core.Buffer;
import org.twinq.core.Dimension;
import org.twinq.core.Link;
import org.twinq.core.Network;
import org.twinq.core.Schedule;
import org.twinq.core.internal.text.Noted;
import org.twinq.core.internal.text.Spelling;
import org.twinq.traffic.internal.trace.RateSchedules;
import org.twinq.traffic.stream.Workload;

/** A scenario's {@code link} or {@code links}. */
final class LinkKeys {
    private static final Key<Noted<Schedule>> RATE = Key.of("rate", RateSchedules.LINK_RATE, "Rate of each server");
    private static final String BUFFER_FORM = "a buffer such as 100 packets, 25GB or 50ms";
    private static final Pattern PACKETS = Pattern.compile("(?i)(.*?)\\h*(?:packets?|pkts?)");
    private static final Key<DoubleFunction<Buffer>> BUFFER = Key.of(
                    "buffer",
                    Type.scalar(BUFFER_FORM, Map.of("type", "string"), LinkKeys::buffer)
                            .orWord("unlimited", rate -> Buffer.UNLIMITED),
                    "What the link holds, the packets in service included; a time is so much of its mean rate")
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

    static Noted<Workload> workload(Section scenario, Sources sources, double horizon) {
        if (scenario.has(LINK) && scenario.has(LINKS)) {
            throw scenario.reject(LINKS, "give link or links, not both");
        }
        Map<String, Section> sections = scenario.find(LINKS).orElseGet(() -> Map.of(LINK.name(), scenario.get(LINK)));
        List<Link> links = sections.entrySet().stream()
                .map(entry -> link(entry.getKey(), entry.getValue(), horizon))
                .toList();
        Noted<Workload> routed = Routing.workload(
                sources,
                links,
                scenario.origin(scenario.has(LINKS) ? LINKS : LINK),
                source -> source.get(Routing.PRIORITY));
        Network empty = routed.value().network();
        List<Link> started = IntStream.range(0, empty.links().size())
                .mapToObj(index -> {
                    Link link = empty.links().get(index);
                    Section keys = Objects.requireNonNull(sections.get(link.name()));
                    if (!empty.canStartWith(index, keys.get(INITIAL_QUEUE))) {
                        throw keys.reject(
                                INITIAL_QUEUE,
                                "is work without packets, route or priority. It must fit a buffer given in bytes, on a last link with one class and one deterministic server");
                    }
                    return link.withInitialQueue(keys.get(INITIAL_QUEUE));
                })
                .toList();
        return new Noted<>(
                new Workload(
                        new Network(started, empty.routes()), routed.value().flows()),
                Noted.join(
                        sections.values().stream()
                                .flatMap(keys -> keys.get(RATE).notes().stream())
                                .toList(),
                        routed.notes()));
    }

    private static Link link(String name, Section keys, double horizon) {
        Link link = Link.of(name, keys.get(RATE).value())
                .withServers(keys.get(SERVERS))
                .withDelay(keys.get(DELAY))
                .withServiceTime(keys.get(Routing.SERVICE_TIME));
        try {
            return link.withBuffer(keys.get(BUFFER).apply(link.capacity(0, horizon)));
        } catch (IllegalArgumentException e) {
            throw keys.reject(BUFFER, "a time holds nothing of a link that is down for the whole run");
        }
    }

    /** The buffer for a mean rate. */
    private static DoubleFunction<Buffer> buffer(String text) {
        Matcher packets = PACKETS.matcher(text);
        if (text.matches("[\\d.]+")) {
            throw new IllegalArgumentException(Spelling.quote(text) + " has no unit; write " + BUFFER_FORM);
        }
        // A bare M is more likely mega than minutes.
        if (Dimension.of(text).equals(Optional.of(Dimension.TIME)) && !text.matches("(?i).*[\\d\\h.]m")) {
            double seconds = Dimension.TIME.parse(text);
            if (seconds <= 0) {
                throw new IllegalArgumentException("must be above zero");
            }
            return rate -> Buffer.ofBits(seconds * rate);
        }
        double limit = packets.matches() ? Dimension.NUMBER.parse(packets.group(1)) : Dimension.SIZE.parse(text);
        if (limit < 1 || (packets.matches() && limit != Math.rint(limit))) {
            throw new IllegalArgumentException("must be at least one bit, or a whole number of packets from 1");
        }
        Buffer fixed = packets.matches() ? Buffer.ofPackets((long) limit) : Buffer.ofBits(limit);
        return rate -> fixed;
    }
}
