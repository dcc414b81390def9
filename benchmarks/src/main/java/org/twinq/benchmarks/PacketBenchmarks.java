package org.twinq.benchmarks;

import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.twinq.comparison.internal.bench.RunContext;
import org.twinq.comparison.internal.result.RunResult;
import org.twinq.comparison.internal.result.SweepResult;
import org.twinq.comparison.internal.run.RunCache;
import org.twinq.comparison.internal.run.Runner;
import org.twinq.comparison.internal.run.Threads;
import org.twinq.comparison.internal.scenario.Plan;
import org.twinq.comparison.result.Progress;
import org.twinq.core.Seeds;

/** The thesis's example on each engine and peer, with the drawing of its traffic included. */
@State(Scope.Benchmark)
public class PacketBenchmarks {
    static final long DRAWS = 40_000_000;
    private static final String LINDLEY = "engine=lindley";

    final Plan day = Scenarios.thesis("duration=1d", LINDLEY);
    final Plan hours = Scenarios.thesis("duration=4h");
    final Plan crowd = crowd(10_000, "2min", LINDLEY);

    private final Plan tenDays = Scenarios.thesis("duration=10d", LINDLEY);
    private final Plan thousand = crowd(1000, "1h", LINDLEY);
    private final Plan thousandWithoutPackets = crowd(1000, "1h", "engine=none");
    private final Plan bufferedThousand = Scenarios.thesis(
            "traffic.0.users=1000", "link={rate: 600Mb/s, buffer: 50ms}", "duration=1h", LINDLEY, "compare=point");
    private final Plan sweep = Scenarios.thesis(
            "duration=6h", LINDLEY, "replications=2", "sweep.intensity={from: 45%, to: 85%, steps: 6}");
    private long seed;

    private static Plan crowd(int users, String duration, String engine) {
        return Scenarios.thesis(
                "traffic.0.users=" + users, "link.rate=" + 1.133 * users + "Mb/s", "duration=" + duration, engine);
    }

    /** Exponential gaps added up into a reused array, by the generator and sampler that twinq uses. */
    @Benchmark
    public double drawTimes() {
        ZigguratSampler.Exponential gap = ZigguratSampler.Exponential.of(Seeds.generator(1));
        double[] times = new double[1000];
        double time = 0;
        for (long drawn = 0; drawn < DRAWS; drawn += times.length) {
            for (int i = 0; i < times.length; i++) {
                time += 0.00345 * gap.sample();
                times[i] = time;
            }
        }
        return times[times.length - 1];
    }

    @Benchmark
    public long drawAndMerge() {
        return Scenarios.packets(day);
    }

    @Benchmark
    public RunResult lindley() {
        return Scenarios.run(day);
    }

    @Benchmark
    public RunResult lindleyTenDays() {
        return Scenarios.run(tenDays);
    }

    @Benchmark
    public RunResult lindleyCrowd() {
        return Scenarios.run(crowd);
    }

    @Benchmark
    public RunResult lindleyThousand() {
        return Scenarios.run(thousand);
    }

    @Benchmark
    public RunResult lindleyBufferedThousand() {
        return Scenarios.run(bufferedThousand);
    }

    /** Each call has a new seed, or it would find the previous call's bins. */
    @Benchmark
    public RunResult noneThousand() {
        return thousandWithoutPackets.first().run(new RunContext(++seed, false, false, RunContext.Listener.SILENT));
    }

    @Benchmark
    public RunResult dsol() {
        return Scenarios.run(hours);
    }

    @Benchmark
    public double ssj() {
        return SsjPeer.meanDelay(day);
    }

    @Benchmark
    public double plainDsol() throws InterruptedException {
        return PlainDsolPeer.meanDelay(hours);
    }

    @Benchmark
    public SweepResult sweepOneCore() {
        return new Runner(new Threads(1), RunCache.NONE, Progress.SILENT).run(sweep);
    }

    @Benchmark
    public SweepResult sweepTwoCores() {
        return new Runner(new Threads(2), RunCache.NONE, Progress.SILENT).run(sweep);
    }
}
