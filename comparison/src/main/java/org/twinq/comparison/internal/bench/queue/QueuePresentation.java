package org.twinq.comparison.internal.bench.queue;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.twinq.comparison.internal.bench.Engine;
import org.twinq.comparison.internal.bench.Presentation;
import org.twinq.comparison.internal.plot.Drawing;
import org.twinq.comparison.internal.result.Replications;
import org.twinq.comparison.result.Metric;
import org.twinq.comparison.result.PointResult;
import org.twinq.comparison.result.QueueMetrics;
import org.twinq.comparison.result.Scope;
import org.twinq.comparison.result.Subject;
import org.twinq.core.Dimension;

/** The words and figures of the queue bench. */
public record QueuePresentation(QueueExperiment experiment) implements Presentation {
    static final List<Metric> COLUMNS = Stream.concat(
                    QueueMetrics.ERRORS.stream(),
                    Stream.of(
                            QueueMetrics.MAX_QUEUE,
                            QueueMetrics.LOSS,
                            QueueMetrics.LATENCY_ERROR,
                            QueueMetrics.MEAN_LATENCY,
                            QueueMetrics.MAX_LATENCY))
            .toList();

    @Override
    public List<Metric> columns() {
        return COLUMNS;
    }

    @Override
    public String headline(PointResult point) {
        Scope scope = point.busiest();
        Subject model = experiment.models().get(0);
        BiFunction<Subject, Metric, String> shown = (subject, metric) ->
                metric.measure().format(point.get(scope, subject, metric).mean());
        String setting = "At " + shown.apply(Subject.TRAFFIC, Metric.INTENSITY) + " load"
                + (point.mainScopes().size() > 1 ? " on the busiest " + scope.label() : "") + " and dt = "
                + Dimension.TIME.format(experiment.time().dt()) + ", ";
        if (experiment.engine() == Engine.NONE) {
            return setting + model + " predicts a largest queue of " + shown.apply(model, QueueMetrics.MAX_QUEUE)
                    + "; no packets were run to check it.";
        }
        if (Double.isNaN(
                point.get(scope, model, QueueMetrics.GLOBAL_RELATIVE_ERROR).mean())) {
            return "No traffic was sent, so there is nothing to compare.";
        }
        String outflow = setting + model + " is off the packets' outflow by "
                + shown.apply(model, QueueMetrics.GLOBAL_RELATIVE_ERROR);
        return outflow
                + (Double.isNaN(point.get(scope, model, QueueMetrics.ERROR_RELATIVE_TO_MAX)
                                .mean())
                        ? ", and no queue forms."
                        : " and off their queue by " + shown.apply(model, QueueMetrics.ERROR_RELATIVE_TO_MAX)
                                + " of its maximum.");
    }

    @Override
    public List<String> figureNames() {
        return QueueFigures.names(experiment);
    }

    @Override
    public List<Drawing> figures(Replications point) {
        return new QueueFigures(experiment, point).all();
    }
}
