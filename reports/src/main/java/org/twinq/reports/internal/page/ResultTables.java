package org.twinq.reports.internal.page;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;
import org.twinq.comparison.internal.result.Metric;
import org.twinq.comparison.internal.result.Place;
import org.twinq.comparison.internal.result.PointResult;
import org.twinq.comparison.internal.result.Reading;
import org.twinq.comparison.internal.result.Results;
import org.twinq.core.internal.text.Spelling;

/** Results as tables, whatever the bench. */
public final class ResultTables {
    private ResultTables() {}

    /** One table for each sort of place, the main sort first. A column in which nothing is defined is left out. */
    public static Map<String, TextTable> of(Results results, List<Metric> columns) {
        Map<String, List<Place>> kinds = results.points().stream()
                .flatMap(point -> point.places().stream())
                .distinct()
                .collect(Collectors.groupingBy(Place::kind, LinkedHashMap::new, Collectors.toList()));
        Map<String, TextTable> tables = new LinkedHashMap<>();
        kinds.forEach((kind, places) -> tables.put(kind, table(results, places, columns)));
        return tables;
    }

    /** What the place and its packets measured beyond the columns. */
    public static TextTable facts(PointResult point, List<Metric> columns) {
        Place place = point.busiest();
        return new TextTable(
                List.of("Measured at " + place.label(), "Value"),
                point.estimates().entrySet().stream()
                        .filter(entry -> entry.getKey().place().equals(place)
                                && Set.of(Reading.PLACE, Reading.PACKET)
                                        .contains(entry.getKey().subject())
                                && !columns.contains(entry.getKey().metric()))
                        .map(entry -> List.of(
                                entry.getKey().metric().label(),
                                entry.getValue().format(entry.getKey().metric().measure())))
                        .toList(),
                1);
    }

    private static TextTable table(Results results, List<Place> places, List<Metric> candidates) {
        Set<Place> here = Set.copyOf(places);
        Set<Metric> defined = results.points().stream()
                .flatMap(point -> point.estimates().entrySet().stream())
                .filter(entry -> here.contains(entry.getKey().place())
                        && entry.getValue().defined().length > 0)
                .map(entry -> entry.getKey().metric())
                .collect(Collectors.toSet());
        List<Metric> columns = candidates.stream().filter(defined::contains).toList();
        List<String> where = places.size() > 1
                ? places.get(0).levels().stream()
                        .map(level -> WordUtils.capitalize(Spelling.word(level)))
                        .toList()
                : List.of();
        List<List<String>> rows = new ArrayList<>();
        for (PointResult point : results.points()) {
            List<String> subjects = point.subjects();
            for (Place place : places) {
                for (String subject : subjects) {
                    List<String> cells = columns.stream()
                            .map(metric -> point.estimates().containsKey(new PointResult.Topic(place, subject, metric))
                                    ? point.get(place, subject, metric).format(metric.measure())
                                    : "")
                            .toList();
                    if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
                        rows.add(Stream.of(
                                        point.swept().values(),
                                        place.names().subList(0, where.size()),
                                        List.of(subject.equals(Reading.PACKET) ? "packets" : subject),
                                        cells)
                                .flatMap(Collection::stream)
                                .toList());
                    }
                }
            }
        }
        List<String> headings = Stream.of(
                        results.firstPoint().swept().keySet(),
                        where,
                        List.of("Model"),
                        columns.stream().map(Metric::label).toList())
                .flatMap(Collection::stream)
                .toList();
        return new TextTable(headings, rows, headings.size() - columns.size());
    }
}
