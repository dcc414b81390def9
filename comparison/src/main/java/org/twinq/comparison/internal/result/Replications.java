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
import org.twinq.comparison.result.Estimate;
import org.twinq.comparison.result.Metric;
import org.twinq.comparison.result.Scope;
import org.twinq.comparison.result.Subject;

/** The replications of one point of a sweep. A scenario without a sweep has one point. */
public final class Replications {
    /** @param reused whether it was kept from an earlier command */
    public record Run(long seed, RunResult result, boolean reused) {}

    /** What a measurement is of. */
    public record Topic(Scope scope, Subject subject, Metric metric) {}

    private final Map<String, String> swept;
    private final List<Run> runs;
    private final Map<Topic, Estimate> estimates = new LinkedHashMap<>();

    /** @param swept the value of each swept key, as written */
    public Replications(Map<String, String> swept, List<Run> runs) {
        this.swept = swept;
        this.runs = runs;
        for (int run = 0; run < runs.size(); run++) {
            for (Measurement measurement : runs.get(run).result().measurements()) {
                estimates.computeIfAbsent(
                                        new Topic(measurement.scope(), measurement.subject(), measurement.metric()),
                                        topic -> undefined())
                                .values()[run] =
                        measurement.value();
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

    /** All undefined where there is no such measurement. */
    public Estimate get(Scope scope, Subject subject, Metric metric) {
        return Objects.requireNonNullElseGet(estimates.get(new Topic(scope, subject, metric)), this::undefined);
    }

    public List<Scope> scopes() {
        return estimates.keySet().stream().map(Topic::scope).distinct().toList();
    }

    /** The scopes of the bench's main kind, such as links. */
    public List<Scope> mainScopes() {
        List<Scope> scopes = scopes();
        return scopes.stream()
                .filter(scope -> scope.levels().equals(scopes.get(0).levels()))
                .toList();
    }

    /** The main scope with the highest load. */
    public Scope busiest() {
        return mainScopes().stream()
                .max(Comparator.comparingDouble(scope -> Arrays.stream(
                                get(scope, Subject.TRAFFIC, Metric.INTENSITY).defined())
                        .sum()))
                .orElseThrow();
    }

    /** The packets, if any ran, and the models. */
    public List<Subject> subjects() {
        return estimates.keySet().stream()
                .map(Topic::subject)
                .filter(subject -> !subject.equals(Subject.TRAFFIC))
                .distinct()
                .toList();
    }

    private Estimate undefined() {
        return new Estimate(
                DoubleStream.generate(() -> Double.NaN).limit(runs.size()).toArray());
    }
}
