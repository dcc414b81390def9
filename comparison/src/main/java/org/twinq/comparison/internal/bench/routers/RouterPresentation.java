package org.twinq.comparison.internal.bench.routers;

import static org.twinq.comparison.internal.bench.routers.RouterExperiment.BLOCKING;
import static org.twinq.comparison.internal.bench.routers.RouterExperiment.COLUMNS;
import static org.twinq.comparison.internal.bench.routers.RouterExperiment.MEAN_LENGTH;
import static org.twinq.comparison.internal.bench.routers.RouterExperiment.TABLE;
import static org.twinq.comparison.internal.bench.routers.RouterExperiment.THEORY;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.twinq.comparison.internal.bench.Presentation;
import org.twinq.comparison.internal.plot.Axis;
import org.twinq.comparison.internal.plot.Chart;
import org.twinq.comparison.internal.plot.Colour;
import org.twinq.comparison.internal.plot.Curve;
import org.twinq.comparison.internal.plot.Drawing;
import org.twinq.comparison.internal.result.Replications;
import org.twinq.comparison.internal.result.Table;
import org.twinq.comparison.result.Measure;
import org.twinq.comparison.result.Metric;
import org.twinq.comparison.result.PointResult;
import org.twinq.comparison.result.Scope;
import org.twinq.comparison.result.Subject;
import org.twinq.core.internal.text.Spelling;

/**
 * The words and figures of the shared-buffer bench.
 *
 * @param places the packets that each router holds
 */
public record RouterPresentation(int places) implements Presentation {
    @Override
    public List<Metric> columns() {
        return COLUMNS;
    }

    @Override
    public String headline(PointResult point) {
        Scope scope = point.busiest();
        Function<Subject, String> found = subject -> Measure.FRACTION.format(
                        point.get(scope, subject, BLOCKING).mean()) + " of its packets and holds "
                + Measure.NUMBER.format(point.get(scope, subject, MEAN_LENGTH).mean());
        return "With " + Spelling.count(places, "place") + ", "
                + (point.mainScopes().size() > 1 ? "the busiest " + scope.label() : "the router") + " blocks "
                + found.apply(THEORY) + " on average in theory"
                + (!point.subjects().contains(Subject.PACKETS)
                        ? "."
                        : "; in simulation it blocks " + found.apply(Subject.PACKETS) + ".");
    }

    @Override
    public List<Metric> metrics() {
        return Stream.concat(COLUMNS.stream(), Stream.of(RouterExperiment.INFLOW, RouterExperiment.LOST))
                .toList();
    }

    @Override
    public List<Drawing> figures(Replications point) {
        Table.Group lengths = point.firstRun().table(TABLE).group(point.busiest());
        List<Curve> curves = new ArrayList<>(
                List.of(Curve.line(THEORY, lengths.x(), lengths.column(THEORY, Table.Quantity.PROBABILITY))
                        .coloured(Colour.Fixed.BLUE)));
        if (point.hasPackets()) {
            curves.add(Curve.line(
                            Subject.PACKETS, lengths.x(), lengths.column(Subject.PACKETS, Table.Quantity.PROBABILITY))
                    .styled(Curve.Style.POINTS));
        }
        return List.of(new Chart(
                TABLE,
                "How many places are taken at " + point.busiest().label() + ".",
                Axis.of("Packets held", Measure.NUMBER),
                Axis.of("Share of the time", Measure.FRACTION),
                curves));
    }
}
