package org.twinq.comparison.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * The replications of one point of a sweep. A scenario without a sweep has one point. Do not implement this interface.
 */
public interface PointResult {
    /** The value of each swept key, as the scenario writes it. */
    Map<String, String> swept();

    /** Such as "dt=10s, traffic.0.users=5"; empty without a sweep. */
    String label();

    /** The seed of each replication, in the order of an {@link Estimate}'s values. */
    List<Long> seeds();

    /** Everything that has measurements: links, and then any flows, classes and routes. */
    List<Scope> scopes();

    /** The scopes of the bench's main kind, such as links. */
    List<Scope> mainScopes();

    /** The main scope with the highest load. */
    Scope busiest();

    /** The packets, if any ran, and then the models. */
    List<Subject> subjects();

    /** What was measured of a subject at a scope. */
    List<Metric> metrics(Scope scope, Subject subject);

    /** A measurement over the replications, if it was taken. */
    Optional<Estimate> find(Scope scope, Subject subject, Metric metric);

    /**
     * The seconds that a subject took in each run; NaN if it was not timed. Those of the packets include drawing them.
     */
    Estimate seconds(Subject subject);

    /** The models among the {@link #subjects()}. */
    default List<Subject> models() {
        return subjects().stream().filter(Subject::isModel).toList();
    }

    /**
     * A measurement over the replications.
     *
     * @throws IllegalArgumentException if it was not taken
     */
    default Estimate get(Scope scope, Subject subject, Metric metric) {
        return find(scope, subject, metric)
                .orElseThrow(() -> new IllegalArgumentException("the results have no " + metric.key() + " of " + subject
                        + " at " + scope + "; they cover the traffic and " + subjects() + " at "
                        + mainScopes().stream().limit(12).toList()));
    }

    /** The mean of a measurement over the replications, or NaN if it was not taken. */
    default double mean(Scope scope, Subject subject, Metric metric) {
        return find(scope, subject, metric).map(Estimate::mean).orElse(Double.NaN);
    }

    /**
     * A model's four errors at a link, flow or class, each as its mean over the replications. Without packets they are
     * NaN.
     *
     * @throws IllegalArgumentException if there is no such scope or model
     */
    default ErrorMetrics errors(Scope scope, String model) {
        ToDoubleFunction<Metric> mean =
                metric -> get(scope, Subject.model(model), metric).mean();
        return new ErrorMetrics(
                mean.applyAsDouble(QueueMetrics.ERROR_RELATIVE_TO_MAX),
                mean.applyAsDouble(QueueMetrics.MAX_OCCUPANCY_ERROR),
                mean.applyAsDouble(QueueMetrics.MEAN_RELATIVE_OUTFLOW_ERROR),
                mean.applyAsDouble(QueueMetrics.GLOBAL_RELATIVE_ERROR));
    }
}
