package org.twinq.comparison.internal.bench;

import org.twinq.comparison.internal.result.RunResult;

/** Something to run for a seed. It is immutable, and runs on several threads at once. */
public interface Trial {
    RunResult run(RunContext context);

    /** @param detailed whether the run keeps its series */
    Cost cost(boolean detailed);
}
