package org.twinq.comparison.internal.result;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** The replications of one point of a sweep. A scenario without a sweep has one point. */
public final class PointResult {
    /** @param reused whether it was kept from an earlier command */
    public record Run(long seed, RunResult result, boolean reused) {}

    /** What a reading is of. */
    public record Topic(Place place, String subject, Metric metric) {}

    private final Map<String, String> swept;
    private final List<Run> runs;
    private final Map<Topic, Estimate> estimates = new LinkedHashMap<>();

    /** @param swept the value of each swept key, as written */
    public PointResult(Map<String, String> swept, List<Run> runs) {
        this.swept = swept;
        this.runs = runs;
        for (int run = 0; run < runs.size(); run++) {
            for (Reading reading : runs.get(run).result().readings()) {
                estimates.computeIfAbsent(
                                        new Topic(reading.place(), reading.subject(), reading.metric()),
                                        topic -> undefined())
                                .values()[run] =
                        reading.value();
            }
        }
    }

    public Map<String, String> swept() {
        return swept;
    }

    /** Such as "dt=10s, traffic.0.users=5"; empty without a sweep. */
    public String label() {
        return swept.entrySet().stream()
                .map(entry -> entry.getKey() + "=" + entry.getValue())
                .collect(Collectors.joining(", "));
    }

    public List<Run> runs() {
        return runs;
    }

    public Map<Topic, Estimate> estimates() {
        return Collections.unmodifiableMap(estimates);
    }

    /** All undefined where there is no such reading. */
    public Estimate get(Place place, String subject, Metric metric) {
        return Objects.requireNonNullElseGet(estimates.get(new Topic(place, subject, metric)), this::undefined);
    }

    public List<Place> places() {
        return estimates.keySet().stream().map(Topic::place).distinct().toList();
    }

    /** The places of the bench's main sort, such as links. */
    public List<Place> mainPlaces() {
        List<Place> places = places();
        return places.stream()
                .filter(place -> place.levels().equals(places.get(0).levels()))
                .toList();
    }

    /** The main place with the highest load. */
    public Place busiest() {
        return mainPlaces().stream()
                .max(Comparator.comparingDouble(place -> Arrays.stream(
                                get(place, Reading.PLACE, Metric.INTENSITY).defined())
                        .sum()))
                .orElseThrow();
    }

    /** The packets, if any ran, and the models. */
    public List<String> subjects() {
        return estimates.keySet().stream()
                .map(Topic::subject)
                .filter(subject -> !subject.equals(Reading.PLACE))
                .distinct()
                .toList();
    }

    private Estimate undefined() {
        return new Estimate(
                DoubleStream.generate(() -> Double.NaN).limit(runs.size()).toArray());
    }
}
