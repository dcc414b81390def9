package org.twinq.traffic.internal.trace;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.twinq.config.Parameter;
import org.twinq.config.Settings;
import org.twinq.config.internal.Declared;
import org.twinq.core.Dimension;
import org.twinq.traffic.Recording;
import org.twinq.traffic.TrafficModel;
import org.twinq.traffic.internal.PacketSizes;
import org.twinq.traffic.internal.trace.reader.Question;
import org.twinq.traffic.internal.trace.table.TraceOptions;

/** Traffic from a file. */
public final class TraceModel extends Declared implements TrafficModel {
    public static final Parameter<Path> FILE = Parameter.file(
            "file",
            "A pcap or pcapng capture, a packet table or a rate series; compressed, zipped or in a workbook too");
    private static final Parameter<Double> OFFSET = Parameter.quantity(
                    "offset", Dimension.TIME, "When the first packet or sample comes")
            .orElse("0s");

    /** The points of a sweep share one pass over each file. */
    private final Map<List<Object>, Trace> checked = new ConcurrentHashMap<>();

    public TraceModel() {
        super(
                "trace",
                "A recorded capture, packet table or rate series",
                Stream.of(List.of(FILE, OFFSET), TraceOptions.KEYS, List.of(PacketSizes.FIXED))
                        .flatMap(List::stream)
                        .toArray(Parameter<?>[]::new));
    }

    @Override
    public Recording configure(Settings settings) {
        return Question.Unsettled.within(
                settings,
                FILE,
                () -> checked.computeIfAbsent(
                                List.of(settings.get(FILE), TraceOptions.of(settings)), key -> read(settings))
                        .replay(settings.get(OFFSET), settings.get(PacketSizes.FIXED)));
    }

    /** Checks the file of a {@code trace} source from end to end. */
    public static Trace read(Settings settings) {
        return Trace.read(settings.get(FILE), TraceOptions.of(settings));
    }
}
