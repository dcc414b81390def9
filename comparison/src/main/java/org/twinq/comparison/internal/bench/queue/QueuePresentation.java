package org.twinq.comparison.internal.bench.queue;

import java.util.List;
import java.util.stream.Stream;
import org.twinq.comparison.internal.bench.Presentation;
import org.twinq.comparison.internal.plot.Drawing;
import org.twinq.comparison.internal.result.Replications;
import org.twinq.comparison.result.Metric;
import org.twinq.comparison.result.PointResult;
import org.twinq.comparison.result.QueueMetrics;

/** The words and figures of the queue bench. */
public record QueuePresentation(QueueExperiment experiment) implements Presentation {
    static final List<Metric> COLUMNS = Stream.concat(
                    QueueMetrics.ERRORS.stream(),
                    Stream.of(
                            QueueMetrics.MAX_QUEUE,
                            QueueMetrics.MEAN_DELAY,
                            QueueMetrics.MEAN_DELAY_ERROR,
                            QueueMetrics.P99_DELAY,
                            QueueMetrics.P99_DELAY_ERROR,
                            QueueMetrics.LOSS,
                            QueueMetrics.UTILISATION,
                            QueueMetrics.THROUGHPUT_ERROR,
                            QueueMetrics.GOODPUT,
                            QueueMetrics.RETRANSMISSIONS,
                            QueueMetrics.TIMEOUTS,
                            QueueMetrics.FAIRNESS,
                            QueueMetrics.DELIVERY_DELAY,
                            QueueMetrics.BAND_COVERAGE,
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
        return new QueueHeadline(point, experiment).sentence();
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
