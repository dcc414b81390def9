package org.example.library;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.twinq.comparison.Comparison;
import org.twinq.comparison.Scenario;
import org.twinq.comparison.result.Estimate;
import org.twinq.comparison.result.Measure;
import org.twinq.comparison.result.PointResult;
import org.twinq.comparison.result.QueueMetrics;
import org.twinq.comparison.result.Results;
import org.twinq.comparison.result.Subject;
import org.twinq.reports.Report;

/** Loads a sweep from YAML, runs it with a progress listener, and writes the report's files. */
public final class SweepToReport {
    private SweepToReport() {}

    /** @param args the scenario's file, and the folder for the report */
    public static void main(String[] args) throws IOException {
        if (args.length != 2) {
            throw new IllegalArgumentException("give a scenario's file, and a folder for its report");
        }
        Scenario scenario = Scenario.read(Path.of(args[0]));
        AtomicInteger shown = new AtomicInteger();
        Results results = Comparison.create()
                .withProgress((stage, fraction, finished, runs) -> {
                    if (shown.getAndSet(finished) != finished) {
                        System.out.printf("%d of %d runs are done.%n", finished, runs);
                    }
                })
                .run(scenario);

        results.notes().forEach(System.out::println);
        for (PointResult point : results.points()) {
            Subject model = point.models().get(0);
            Estimate error = point.get(point.busiest(), model, QueueMetrics.GLOBAL_RELATIVE_ERROR);
            System.out.printf(
                    "At %s, the global outflow error of %s is %s.%n",
                    point.label(), model, error.format(Measure.FRACTION));
        }

        Path folder = Path.of(args[1]);
        Report.of(results).writeTo(folder).forEach(System.out::println);
        System.out.println("Report: " + folder.resolve("report.html"));
    }
}
