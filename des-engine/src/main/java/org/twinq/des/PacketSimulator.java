package org.twinq.des;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinq.config.BadInputException;
import org.twinq.core.TimeGrid;
import org.twinq.core.internal.check.Preconditions;
import org.twinq.des.internal.PacketEngine;
import org.twinq.des.internal.link.PacketSimulation;
import org.twinq.des.internal.meter.Measuring;
import org.twinq.traffic.stream.InflowCounter;
import org.twinq.traffic.stream.PacketBatch;
import org.twinq.traffic.stream.PacketStream;
import org.twinq.traffic.stream.Workload;

/**
 * Puts a workload's packets through its network, one by one. A link with one server, an unlimited buffer and packets of
 * one size is the G/D/1 queue. It is immutable, and can serve several threads at once.
 *
 * <pre>{@code
 * Workload workload = Workload.of(Link.of("link", 11.33e6), Flow.of(VideoUser.ofThesis(), 10));
 * double delay = PacketSimulator.dsol().run(workload, TimeGrid.of(60, 120), 1).link("link").meanDelay();
 * }</pre>
 */
public final class PacketSimulator {
    private final PacketEngine engine;
    private final double warmup;
    private final List<Double> breaks;
    private final Consumer<PacketBatch> observer;
    private final boolean spareCore;

    private PacketSimulator(
            PacketEngine engine,
            double warmup,
            List<Double> breaks,
            Consumer<PacketBatch> observer,
            boolean spareCore) {
        this.engine = engine;
        this.warmup = warmup;
        this.breaks = breaks;
        this.observer = observer;
        this.spareCore = spareCore;
    }

    /** The reference: an event for each arrival and each departure, on the DSOL simulator. */
    public static PacketSimulator dsol() {
        return new PacketSimulator(PacketEngine.DSOL, 0, List.of(), batch -> {}, false);
    }

    /**
     * Lindley's recursion over batches of packets. It is several times as fast as {@link #dsol()}, with the same counts
     * and the rest to 1e-9.
     */
    public static PacketSimulator lindley() {
        return new PacketSimulator(PacketEngine.LINDLEY, 0, List.of(), batch -> {}, false);
    }

    /**
     * This simulator, leaving the packets of the first seconds out of the totals and delays. The time is rounded up to
     * whole bins, and the series keep those bins.
     *
     * @throws IllegalArgumentException unless it is finite and zero or more
     */
    public PacketSimulator withWarmup(double seconds) {
        return new PacketSimulator(
                engine, Preconditions.notNegative(seconds, "a warm-up"), breaks, observer, spareCore);
    }

    /**
     * This simulator, keeping the delays before and after a time apart, for {@link PacketResult.AtLink#delays(int,
     * int)}. The time is rounded up to whole bins.
     *
     * @throws IllegalArgumentException unless it is finite and zero or more
     */
    public PacketSimulator withBreakAt(double seconds) {
        return new PacketSimulator(
                engine,
                warmup,
                Stream.concat(breaks.stream(), Stream.of(Preconditions.notNegative(seconds, "a break")))
                        .toList(),
                observer,
                spareCore);
    }

    /**
     * This simulator with one more observer of the offered packets, such as an {@link InflowCounter}. It gets each
     * batch on the thread of {@link #run}, must not change it, and may throw to stop the run.
     */
    public PacketSimulator withObserver(Consumer<PacketBatch> more) {
        return new PacketSimulator(engine, warmup, breaks, observer.andThen(more), spareCore);
    }

    /** This simulator, drawing the packets on a second thread where that is faster. The results are the same. */
    public PacketSimulator withSecondThread() {
        return new PacketSimulator(engine, warmup, breaks, observer, true);
    }

    /**
     * Runs the packets that arrive before the grid's horizon, and then lets the queues drain.
     *
     * @param grid the bins in which queues and rates are measured
     * @param seed fixes the packets, their routes and any random service times
     * @throws IllegalArgumentException if the warm-up leaves no bin
     * @throws BadInputException if a traffic model breaks its contract, or a trace cannot be read
     */
    public PacketResult run(Workload workload, TimeGrid grid, long seed) {
        Measuring measuring = measuring(grid);
        PacketSimulation simulation = engine.start(workload.network(), measuring, seed);
        PacketStream packets = spareCore && simulation.gainsFromOverlap()
                ? workload.prefetchedPackets(seed, grid.horizon())
                : workload.packets(seed, grid.horizon());
        packets.drain(simulation.andThen(observer));
        return new PacketResult(workload.network(), grid, measuring.periods()[0], simulation.finish());
    }

    /**
     * The same run, cut into so many slices of whole bins.
     *
     * @throws IllegalArgumentException if the warm-up leaves no bin, or the run {@linkplain SlicedRun#requireSliceable
     *     cannot be sliced}
     */
    public SlicedRun sliced(Workload workload, TimeGrid grid, long seed, int slices) {
        return new SlicedRun(engine, workload, measuring(grid), seed, slices, observer);
    }

    private Measuring measuring(TimeGrid grid) {
        int firstBin = grid.binsBefore(warmup);
        Preconditions.require(firstBin < grid.bins(), "the warm-up leaves none of the " + grid);
        return new Measuring(
                grid,
                grid.edge(firstBin),
                IntStream.concat(IntStream.of(firstBin), breaks.stream().mapToInt(grid::binsBefore))
                        .filter(bin -> bin >= firstBin && bin < grid.bins())
                        .distinct()
                        .sorted()
                        .toArray());
    }
}
