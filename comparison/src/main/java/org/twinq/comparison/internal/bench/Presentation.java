package org.twinq.comparison.internal.bench;

import java.util.List;
import org.twinq.comparison.internal.plot.Drawing;
import org.twinq.comparison.internal.result.Replications;
import org.twinq.comparison.result.Metric;
import org.twinq.comparison.result.PointResult;

/** How the results of an {@link Experiment} are put into words and figures. */
public interface Presentation {
    /** Those of the metrics that the tables of results show. */
    List<Metric> columns();

    /** The result in a sentence. */
    String headline(PointResult point);

    /** Of all that {@link #figures} may give. */
    List<String> figureNames();

    /** Drawn from the point's first run. */
    List<Drawing> figures(Replications point);
}
