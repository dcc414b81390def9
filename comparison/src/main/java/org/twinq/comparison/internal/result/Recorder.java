package org.twinq.comparison.internal.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.twinq.comparison.result.Metric;
import org.twinq.comparison.result.Scope;

/** Collects a {@link RunResult} as a run goes. */
public final class Recorder {
    private final List<Measurement> measurements = new ArrayList<>();
    private final List<Table> tables = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Map<String, Double> seconds = new LinkedHashMap<>();

    /** Takes the measurements of one subject at one scope. */
    public final class Sheet {
        private final Scope scope;
        private final String subject;

        private Sheet(Scope scope, String subject) {
            this.scope = scope;
            this.subject = subject;
        }

        public Sheet put(Metric metric, double value) {
            measurements.add(new Measurement(scope, subject, metric, value));
            return this;
        }
    }

    public Sheet at(Scope scope, String subject) {
        return new Sheet(scope, subject);
    }

    public void add(Table table) {
        tables.add(table);
    }

    public void note(String sentence) {
        notes.add(sentence);
    }

    public <T> T timed(String stage, Supplier<T> work) {
        long start = System.nanoTime();
        T result = work.get();
        seconds.merge(stage, (System.nanoTime() - start) / 1e9, Double::sum);
        return result;
    }

    public RunResult finish() {
        return new RunResult(List.copyOf(measurements), List.copyOf(tables), List.copyOf(notes), seconds);
    }
}
