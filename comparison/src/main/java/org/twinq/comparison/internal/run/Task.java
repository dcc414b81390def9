package org.twinq.comparison.internal.run;

import org.twinq.comparison.internal.bench.RunContext;
import org.twinq.comparison.internal.result.RunResult;
import org.twinq.comparison.internal.scenario.Plan;

/**
 * One run to do.
 *
 * @param point its index in the scenario
 * @param detailed whether to keep its series
 */
public record Task(int point, long seed, boolean detailed) {
    /** @param spareCore whether a second thread would have a core to itself */
    public RunResult run(Plan scenario, boolean spareCore, RunContext.Listener progress) {
        return scenario.points().get(point).trial().run(new RunContext(seed, detailed, spareCore, progress));
    }
}
