package org.twinq.comparison.internal.bench.tails;

import static org.twinq.comparison.internal.bench.tails.TailExperiment.BUFFER_NEEDED;
import static org.twinq.comparison.internal.bench.tails.TailExperiment.COLUMNS;
import static org.twinq.comparison.internal.bench.tails.TailExperiment.LINK;
import static org.twinq.comparison.internal.bench.tails.TailExperiment.RATE_NEEDED;
import static org.twinq.comparison.internal.bench.tails.TailExperiment.THEORY;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.twinq.comparison.internal.bench.Engine;
import org.twinq.comparison.internal.bench.Presentation;
import org.twinq.comparison.internal.plot.Drawing;
import org.twinq.comparison.internal.result.Replications;
import org.twinq.comparison.result.Measure;
import org.twinq.comparison.result.Metric;
import org.twinq.comparison.result.PointResult;
import org.twinq.comparison.result.Subject;
import org.twinq.core.Dimension;

/** The words and figures of the buffer-tails bench. */
public record TailPresentation(TailExperiment experiment) implements Presentation {
    @Override
    public List<Metric> columns() {
        return COLUMNS;
    }

    @Override
    public String headline(PointResult point) {
        BiFunction<Subject, Metric, String> shown = (subject, metric) ->
                metric.measure().format(point.get(LINK, subject, metric).mean());
        List<String> answers = new ArrayList<>();
        if (experiment.theory() != null) {
            answers.add(shown.apply(THEORY, BUFFER_NEEDED) + " in theory");
        }
        if (experiment.engine() != Engine.NONE) {
            answers.add((Double.isNaN(point.get(LINK, Subject.PACKETS, BUFFER_NEEDED)
                                    .mean())
                            ? "more than this run can show"
                            : shown.apply(Subject.PACKETS, BUFFER_NEEDED))
                    + " in simulation");
        }
        return "To keep overflow below " + Measure.NUMBER.format(experiment.overflow()) + ", the buffer must hold "
                + String.join(" and ", answers)
                + (experiment.theory() == null || Double.isNaN(experiment.buffer())
                        ? "."
                        : "; a buffer of " + Dimension.SIZE.format(experiment.buffer()) + " needs a rate of "
                                + shown.apply(THEORY, RATE_NEEDED) + ".");
    }

    @Override
    public List<String> figureNames() {
        return experiment.tableNames();
    }

    @Override
    public List<Drawing> figures(Replications point) {
        return List.of(TailChart.of(experiment, point));
    }
}
