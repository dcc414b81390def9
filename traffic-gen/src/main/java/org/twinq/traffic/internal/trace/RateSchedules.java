package org.twinq.traffic.internal.trace;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.twinq.config.BadInputException;
import org.twinq.config.internal.Key;
import org.twinq.config.internal.Node;
import org.twinq.config.internal.NumberFile;
import org.twinq.config.internal.Section;
import org.twinq.config.internal.Type;
import org.twinq.config.internal.Types;
import org.twinq.core.Dimension;
import org.twinq.core.Schedule;
import org.twinq.core.internal.text.Decimals;
import org.twinq.core.internal.text.Noted;
import org.twinq.core.internal.text.Spelling;
import org.twinq.traffic.internal.trace.reader.Question;

/** How a scenario writes a link's rate, and a time-of-day profile. */
public final class RateSchedules {

    private static final double DAY = 86_400;

    private static final Pattern CLOCK = Pattern.compile("(\\d{1,2}):([0-5]\\d)");

    private static final Key<Map<String, Double>> SCHEDULE = Key.of(
                    "schedule",
                    Types.mapOf(Types.quantity(Dimension.RATE))
                            .describedAs("times with rates, such as {0s: 10Mb/s, 1h: 0b/s, 61min: 10Mb/s}"),
                    "The rate from each time on")
            .optional();
    private static final Key<Double> REPEAT = Key.of(
                    "repeat", Types.positive(Dimension.TIME), "When the schedule starts over")
            .optional();
    private static final Key<Path> MAHIMAHI = Key.of(
                    "mahimahi", Types.FILE, "A Mahimahi link trace: the millisecond of each chance to send 1500 bytes")
            .optional();
    private static final Key<Path> FILE =
            Key.of("file", Types.FILE, "A rate series, read as a trace is").optional();

    /** A constant, a schedule or a file. */
    public static final Type<Noted<Schedule>> LINK_RATE = Types.positive(Dimension.RATE)
            .map(rate -> Noted.of(Schedule.constant(rate)))
            .or(
                    node -> node instanceof Node.Mapping,
                    Section.type(Stream.concat(
                                            Stream.of(SCHEDULE, REPEAT, MAHIMAHI, FILE),
                                            RateTrace.scheduleKeys().stream())
                                    .toList())
                            .map(RateSchedules::varying)
                            .describedAs("{schedule | file | mahimahi: ...}"));

    /** Factors on a source's rate that repeat daily. */
    public static final Type<Schedule> PROFILE = Types.listOf(Types.quantity(Dimension.NUMBER))
            .map(RateSchedules::evenProfile)
            .describedAs("factors for equal parts of a day")
            .or(
                    node -> node instanceof Node.Mapping,
                    Types.mapOf(Types.quantity(Dimension.NUMBER))
                            .map(RateSchedules::timedProfile)
                            .describedAs("{'07:00': 1, '23:00': 0.3}"));

    private RateSchedules() {}

    private static Noted<Schedule> varying(Section section) {
        if (Stream.of(SCHEDULE, MAHIMAHI, FILE).filter(section::has).count() != 1) {
            throw new IllegalArgumentException("needs exactly one of schedule, file and mahimahi");
        }
        if (section.has(MAHIMAHI) && section.has(REPEAT)) {
            throw section.reject(REPEAT, "a Mahimahi trace repeats by itself, at its last time");
        }
        double period = section.find(REPEAT).orElse(Double.POSITIVE_INFINITY);
        if (section.has(FILE)) {
            return Question.Unsettled.within(section, FILE, () -> RateTrace.steps(section.get(FILE), section))
                    .map(read -> steps(read, period));
        }
        return Noted.of(
                section.has(MAHIMAHI) ? mahimahi(section.get(MAHIMAHI)) : steps(byTime(section.get(SCHEDULE)), period));
    }

    private static Schedule evenProfile(List<Double> factors) {
        NavigableMap<Double, Double> steps = new TreeMap<>();
        factors.forEach(factor -> steps.put(DAY * steps.size() / factors.size(), factor));
        return steps(steps, DAY);
    }

    private static Schedule timedProfile(Map<String, Double> factors) {
        NavigableMap<Double, Double> steps = byTime(factors);
        if (!steps.isEmpty()) {
            steps.putIfAbsent(0.0, steps.lastEntry().getValue());
        }
        return steps(steps, DAY);
    }

    private static NavigableMap<Double, Double> byTime(Map<String, Double> written) {
        NavigableMap<Double, Double> steps = new TreeMap<>();
        written.forEach((time, value) -> {
            Matcher clock = CLOCK.matcher(time);
            double seconds = clock.matches()
                    ? 3600.0 * Integer.parseInt(clock.group(1)) + 60 * Integer.parseInt(clock.group(2))
                    : Dimension.TIME.parse(time);
            if (steps.put(seconds, value) != null) {
                throw new IllegalArgumentException("the time " + Spelling.quote(time) + " is given twice");
            }
        });
        return steps;
    }

    /**
     * A chance stamped T is spread over the millisecond that ends at T. The trace repeats, so a stamp of 0 is its last.
     */
    private static Schedule mahimahi(Path file) {
        double[] stamps = NumberFile.read(file);
        double period = stamps[stamps.length - 1];
        NavigableMap<Double, Double> steps = new TreeMap<>(Map.of(0.0, 0.0));
        for (int i = 0; i < stamps.length; i++) {
            if (stamps[i] != Math.rint(stamps[i]) || (i > 0 && stamps[i] < stamps[i - 1]) || period == 0) {
                throw new BadInputException(file + ": number " + (i + 1) + " is " + Decimals.exact(stamps[i])
                        + "; a Mahimahi trace has whole milliseconds that never decrease and end above zero");
            }
            double end = stamps[i] == 0 ? period : stamps[i];
            steps.merge((end - 1) / 1000, 1000 * MahimahiTrace.PACKET_BITS, Double::sum);
            if (end < period) {
                steps.putIfAbsent(end / 1000, 0.0);
            }
        }
        return steps(steps, period / 1000);
    }

    private static Schedule steps(NavigableMap<Double, Double> steps, double period) {
        return Schedule.of(
                steps.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                steps.values().stream().mapToDouble(Double::doubleValue).toArray(),
                period);
    }
}
