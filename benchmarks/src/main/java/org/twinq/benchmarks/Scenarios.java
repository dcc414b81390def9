package org.twinq.benchmarks;

import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import org.twinq.comparison.internal.bench.RunContext;
import org.twinq.comparison.internal.bench.queue.QueueExperiment;
import org.twinq.comparison.internal.result.RunResult;
import org.twinq.comparison.internal.scenario.Plan;
import org.twinq.reports.internal.study.Examples;

/** The example scenarios, as the jar holds them. */
final class Scenarios {
    private Scenarios() {}

    /** The thesis's example, with some keys set. */
    static Plan thesis(String... settings) {
        return Plan.of(Examples.load("thesis", List.of(settings)));
    }

    static QueueExperiment experiment(Plan scenario) {
        return (QueueExperiment) scenario.first();
    }

    /** A whole run on one thread: traffic, packet engine, fluid models and errors. */
    static RunResult run(Plan scenario) {
        return scenario.first().run(new RunContext(1, false, false, RunContext.Listener.SILENT));
    }

    static long packets(Plan scenario) {
        LongAdder count = new LongAdder();
        scenario.first().workload().packets(1, scenario.first().horizon()).drain(batch -> count.add(batch.size()));
        return count.sum();
    }
}
