package org.twinq.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.twinq.comparison.internal.advice.Advice;
import org.twinq.comparison.internal.advice.Budget;
import org.twinq.comparison.internal.run.RunCache;
import org.twinq.comparison.internal.run.Runner;
import org.twinq.comparison.internal.run.Threads;
import org.twinq.comparison.internal.scenario.Plan;
import org.twinq.comparison.result.Progress;

/** {@code advise} against its packet runs alone, on the faster engine, where its own work weighs most. */
@State(Scope.Benchmark)
public class AdviceBenchmarks {
    private final Plan scenario =
            Scenarios.thesis("duration=12h", "engine=lindley", "replications=4", "compare=no-queue");
    private final Runner runner = new Runner(new Threads(1), RunCache.NONE, Progress.SILENT);

    @Benchmark
    public Object packetsAlone() {
        return runner.run(scenario);
    }

    @Benchmark
    public Object advise() {
        return Advice.of(scenario, Budget.USUAL, runner);
    }
}
