package org.twinq.comparison.internal.output;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.twinq.comparison.internal.format.Csv;
import org.twinq.comparison.internal.format.Json;
import org.twinq.comparison.internal.result.Measurement;
import org.twinq.comparison.internal.result.Replications;
import org.twinq.comparison.internal.result.SweepResult;
import org.twinq.comparison.internal.result.Table;
import org.twinq.comparison.internal.scenario.Plan;
import org.twinq.comparison.result.Scope;
import org.twinq.comparison.result.Subject;
import org.twinq.core.internal.output.AtomicFile;
import org.twinq.core.internal.text.Spelling;

/** Writes the numbers of a result. All but {@code timing.json} depend on the scenario alone. */
public final class ResultFiles {

    private final SweepResult results;

    private ResultFiles(SweepResult results) {
        this.results = results;
    }

    /** The files that {@link #of} gives for a scenario. */
    public static List<String> names(Plan scenario) {
        Stream<String> kinds = scenario.points().stream()
                .flatMap(point -> point.experiment().scopes().stream())
                .map(Scope::kind)
                .distinct()
                .skip(1);
        return Stream.concat(
                        Stream.of("summary.json", "timing.json"),
                        Stream.of(Stream.of("runs"), kinds, scenario.first().tableNames().stream())
                                .flatMap(part -> part)
                                .map(name -> name + ".csv"))
                .toList();
    }

    /** Each file's content, by its name. */
    public static Map<String, AtomicFile.Content<Writer>> of(SweepResult results) {
        return new ResultFiles(results).all();
    }

    private Map<String, AtomicFile.Content<Writer>> all() {
        Map<String, AtomicFile.Content<Writer>> files = new LinkedHashMap<>();
        files.put("summary.json", out -> out.write(Json.write(SummaryJson.of(results))));
        files.put("timing.json", out -> out.write(Json.write(timing())));
        List<Scope> kinds = List.copyOf(results.points().stream()
                .flatMap(point -> point.scopes().stream())
                .collect(Collectors.toMap(Scope::kind, scope -> scope, (first, later) -> first, LinkedHashMap::new))
                .values());
        for (Scope kind : kinds) {
            files.put(
                    (kind.equals(kinds.get(0)) ? "runs" : kind.kind()) + ".csv",
                    out -> runs(new Csv(out), kind.levels()));
        }
        for (Table table : results.firstRun().tables()) {
            files.put(table.name() + ".csv", out -> table(new Csv(out), table));
        }
        return files;
    }

    /** A row for each run, scope of one kind and model. What the packets and the scope measured is repeated in each. */
    private void runs(Csv csv, List<Scope.Level> levels) throws IOException {
        List<String> columns = results.runs()
                .flatMap(run -> run.result().measurements().stream())
                .filter(measurement -> measurement.scope().levels().equals(levels))
                .map(ResultFiles::column)
                .distinct()
                .toList();
        csv.row(Stream.of(
                        List.of("seed"),
                        results.firstPoint().swept().keySet(),
                        levels.stream().map(Spelling::word).toList(),
                        List.of("model"),
                        columns)
                .flatMap(Collection::stream)
                .toList());
        for (Replications point : results.points()) {
            for (Replications.Run run : point.runs()) {
                Map<Scope, List<Measurement>> byScope = run.result().measurements().stream()
                        .filter(measurement -> measurement.scope().levels().equals(levels))
                        .collect(Collectors.groupingBy(Measurement::scope, LinkedHashMap::new, Collectors.toList()));
                for (List<Measurement> here : byScope.values()) {
                    List<String> models = here.stream()
                            .map(Measurement::subject)
                            .filter(Subject::isModel)
                            .map(Subject::name)
                            .distinct()
                            .toList();
                    for (String model : models.isEmpty() ? List.of("") : models) {
                        Map<String, Double> values = here.stream()
                                .filter(measurement -> !measurement.subject().isModel()
                                        || measurement.subject().name().equals(model))
                                .collect(Collectors.toMap(ResultFiles::column, Measurement::value));
                        csv.row(Stream.<Collection<?>>of(
                                        List.of(run.seed()),
                                        point.swept().values(),
                                        here.get(0).scope().names(),
                                        List.of(model),
                                        columns.stream()
                                                .map(column -> values.getOrDefault(column, Double.NaN))
                                                .toList())
                                .flatMap(Collection::stream)
                                .toList());
                    }
                }
            }
        }
    }

    private static String column(Measurement measurement) {
        return (measurement.subject().equals(Subject.PACKETS) ? "packet_" : "")
                + measurement.metric().key();
    }

    private static void table(Csv csv, Table table) throws IOException {
        List<String> headings = table.groups().stream()
                .flatMap(group -> group.columns().stream())
                .map(Table.Column::heading)
                .distinct()
                .toList();
        csv.row(Stream.concat(Stream.of(table.xColumn(), table.groupColumn()), headings.stream())
                .toList());
        List<Object> cells = new ArrayList<>();
        for (Table.Group group : table.groups()) {
            Map<String, double[]> own =
                    group.columns().stream().collect(Collectors.toMap(Table.Column::heading, Table.Column::values));
            List<double[]> columns = headings.stream()
                    .map(heading -> own.getOrDefault(heading, new double[0]))
                    .toList();
            for (int row = 0; row < group.x().length; row++) {
                cells.clear();
                cells.add(group.x()[row]);
                cells.add(group.label());
                for (double[] column : columns) {
                    cells.add(column.length == 0 ? Double.NaN : column[row]);
                }
                csv.row(cells);
            }
        }
    }

    private ObjectNode timing() {
        ObjectNode root = Json.MAPPER
                .createObjectNode()
                .put("version", SummaryJson.VERSION)
                .put("wall_s", results.seconds());
        ArrayNode runs = root.putArray("runs");
        for (Replications point : results.points()) {
            for (Replications.Run run : point.runs()) {
                ObjectNode node = runs.addObject().put("seed", run.seed()).put("reused", run.reused());
                node.set("point", SummaryJson.swept(point));
                run.result().seconds().forEach(node.putObject("seconds")::put);
            }
        }
        return root;
    }
}
