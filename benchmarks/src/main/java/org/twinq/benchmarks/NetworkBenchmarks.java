package org.twinq.benchmarks;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.twinq.comparison.internal.bench.queue.QueueExperiment;
import org.twinq.comparison.internal.run.RunCache;
import org.twinq.comparison.internal.run.Runner;
import org.twinq.comparison.internal.run.Threads;
import org.twinq.comparison.internal.scenario.Plan;
import org.twinq.comparison.result.Progress;
import org.twinq.core.TimeGrid;
import org.twinq.des.PacketResult;
import org.twinq.des.PacketSimulator;
import org.twinq.traffic.stream.Inflow;
import org.twinq.traffic.stream.InflowCounter;

/**
 * A run on {@code lindley} off the plain path, with the drawing of its traffic and its inflow's bins. No fluid model is
 * solved.
 */
@State(Scope.Benchmark)
public class NetworkBenchmarks {
    enum Case {
        PLAIN(() -> Scenarios.thesis("duration=1d")),
        BUFFER(() -> Scenarios.example("finite-buffer")),
        PRIORITIES(() -> Scenarios.example("priorities")),
        THREE_HOPS(() -> Scenarios.thesis(
                "duration=4h",
                "link=",
                "traffic.0.users=40",
                "traffic.0.route=[a, b, c]",
                "links={a: {rate: 45Mb/s}, b: {rate: 30Mb/s, buffer: 50ms}, c: {rate: 28Mb/s}}")),
        TCP(() -> Scenarios.example("tcp", "duration=30min")),
        NETWORK(() -> Scenarios.example("network")),
        CASE_STUDY(() -> Scenarios.example("studies/case-study", "sweep=", "traffic.4=", "duration=20s", "dt=20s"));

        @SuppressWarnings("ImmutableEnumChecker") // It holds no state.
        private final Supplier<Plan> plan;

        Case(Supplier<Plan> plan) {
            this.plan = plan;
        }

        Plan plan() {
            return plan.get();
        }
    }

    private final Map<Case, Plan> plans = new EnumMap<>(Case.class);
    private final Plan twoDays = Scenarios.thesis("engine=lindley", "compare=point");
    private final Plan twoDaysSliced = Scenarios.thesis("engine=lindley", "compare=point", "slices=2");

    private Plan plan(Case which) {
        return plans.computeIfAbsent(which, Case::plan);
    }

    private PacketResult simulate(Case which) {
        QueueExperiment experiment = Scenarios.experiment(plan(which));
        TimeGrid grid = experiment.time().grid();
        return PacketSimulator.lindley()
                .withObserver(new InflowCounter(experiment.workload(), grid, Inflow.Detail.RATES))
                .run(experiment.workload(), grid, 1);
    }

    @Benchmark
    public Object plain() {
        return simulate(Case.PLAIN);
    }

    @Benchmark
    public Object buffer() {
        return simulate(Case.BUFFER);
    }

    @Benchmark
    public Object priorities() {
        return simulate(Case.PRIORITIES);
    }

    @Benchmark
    public Object threeHops() {
        return simulate(Case.THREE_HOPS);
    }

    @Benchmark
    public Object network() {
        return simulate(Case.NETWORK);
    }

    @Benchmark
    public Object caseStudy() {
        return simulate(Case.CASE_STUDY);
    }

    /** Returns the packets that the link delivered. */
    @Benchmark
    public long tcp() {
        QueueExperiment experiment = Scenarios.experiment(plan(Case.TCP));
        PacketResult.AtLink link = PacketSimulator.dsol()
                .run(experiment.workload(), experiment.time().grid(), 1)
                .link("link");
        return link.packets() - link.droppedPackets();
    }

    @Benchmark
    public double ssjBuffer() {
        return SsjPeer.meanDelay(plan(Case.BUFFER));
    }

    @Benchmark
    public double ssjThreeHops() {
        return SsjPeer.meanDelay(plan(Case.THREE_HOPS));
    }

    @Benchmark
    public Object unsliced() {
        return new Runner(new Threads(1), RunCache.NONE, Progress.SILENT).run(twoDays, 0);
    }

    @Benchmark
    public Object twoSlices() {
        return new Runner(new Threads(2), RunCache.NONE, Progress.SILENT).run(twoDaysSliced, 0);
    }
}
