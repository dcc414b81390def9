package org.twinq.comparison.internal.bench;

import java.util.List;
import java.util.Optional;
import org.twinq.comparison.internal.plot.Drawing;
import org.twinq.comparison.internal.plot.Timelines;
import org.twinq.comparison.internal.result.Replications;
import org.twinq.comparison.result.Metric;
import org.twinq.comparison.result.PointResult;
import org.twinq.comparison.result.Scope;

/**
 * How the results of an {@link Experiment} are put into words and figures. It is a record of the few facts that the
 * results do not hold, and is stored with them, so its components belong to the format of {@code report.json}.
 */
public interface Presentation {
    /** Those of the metrics that the tables of results show. */
    List<Metric> columns();

    /** All that {@code expect} may limit. */
    List<Metric> metrics();

    /** The result in a sentence. */
    String headline(PointResult point);

    /** Drawn from the point's first run. */
    List<Drawing> figures(Replications point);

    /** The series of the point's first run at a scope, if it has any over time. */
    default Optional<Timelines> timelines(Replications point, Scope scope) {
        return Optional.empty();
    }
}
