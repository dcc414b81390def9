package org.twinq.comparison.internal.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * All that one run gives.
 *
 * @param tables only where the run was asked for detail
 * @param seconds the time that each stage took; the only part that differs between repeats
 */
public record RunResult(List<Reading> readings, List<Table> tables, List<String> notes, Map<String, Double> seconds) {
    public Optional<Table> findTable(String name) {
        return tables.stream().filter(table -> table.name().equals(name)).findFirst();
    }

    public Table table(String name) {
        return findTable(name).orElseThrow();
    }

    /** NaN where there is no such reading. */
    public double value(Place place, String subject, Metric metric) {
        return readings.stream()
                .filter(reading -> reading.metric().equals(metric)
                        && reading.subject().equals(subject)
                        && reading.place().equals(place))
                .mapToDouble(Reading::value)
                .findFirst()
                .orElse(Double.NaN);
    }
}
