package org.twinq.reports.internal.page;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.twinq.comparison.internal.plot.Axis;
import org.twinq.comparison.internal.plot.Chart;
import org.twinq.comparison.internal.plot.Curve;
import org.twinq.comparison.internal.plot.Images;
import org.twinq.comparison.internal.plot.Size;
import org.twinq.core.internal.thread.Futures;

/**
 * Draws a small chart on a thread of its own, and throws it away. A short run then finds Java's fonts and graphics
 * loaded when it comes to its report. No PDF is made, since PDFBox must not start Logback while DSOL does.
 */
public final class Rehearsal implements AutoCloseable {
    private final Future<?> done;

    /** @param wanted if not, it does nothing */
    public Rehearsal(boolean wanted) {
        done = wanted ? CompletableFuture.runAsync(Rehearsal::draw) : CompletableFuture.completedFuture(false);
    }

    private static void draw() {
        double[] values = {0, 1};
        Chart chart = new Chart("", "", Axis.TIME, Axis.TIME, List.of(Curve.line("curve", values, values)));
        try {
            Images.svg(chart, Size.PHONE);
            Images.png(chart, Size.PHONE);
        } catch (IOException | RuntimeException | Error e) {
            // The report meets the same fault, and says so.
        }
    }

    /** Waits for it, so that Java leaves no temporary font behind. */
    @Override
    public void close() {
        Futures.await(done);
    }
}
