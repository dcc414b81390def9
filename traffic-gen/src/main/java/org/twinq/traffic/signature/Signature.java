package org.twinq.traffic.signature;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.twinq.config.BadInputException;
import org.twinq.core.Link;
import org.twinq.core.TimeGrid;
import org.twinq.core.internal.check.Preconditions;
import org.twinq.traffic.Recording;
import org.twinq.traffic.stream.Flow;
import org.twinq.traffic.stream.Workload;

/**
 * How a kind of traffic varies at short time scales: the volume of a capture in steps of milliseconds, and how unevenly
 * it came within those. It holds no address, payload or date, and knows nothing of any link. It is immutable.
 *
 * <pre>{@code
 * Signature signature = Signature.of(Traces.read(Path.of("capture.pcap")));
 * FluidResult result = FluidSimulator.of("multiscale").withSignature(signature).solve(link, counters);
 * }</pre>
 */
public final class Signature {
    private final double step;
    private final List<Double> starts;
    private final List<FlowVolumes> flows;

    /** @param starts when each segment began, in seconds from the start of the traffic */
    Signature(double step, List<Double> starts, List<FlowVolumes> flows) {
        this.step = step;
        this.starts = List.copyOf(starts);
        this.flows = List.copyOf(flows);
    }

    /**
     * Measures a whole recording.
     *
     * @throws IllegalArgumentException if it is too short or too sparse to say anything
     */
    public static Signature of(Recording recording) {
        return of(Workload.of(Link.of("any", 1), Flow.of(recording, 1)), 0, recording.end(), 0, recording.end());
    }

    /**
     * Measures what a workload's flows offer between two times of one run. Up to eight flows are kept apart, by name.
     *
     * @param horizon the end of that run
     * @throws IllegalArgumentException if that time is too short or too sparse to say anything, or a flow is a series
     *     of rates too coarse to show its bursts
     */
    public static Signature of(Workload workload, long seed, double horizon, double from, double to) {
        Preconditions.require(from >= 0 && from < to && to <= horizon, "the time to measure must lie within the run");
        return new SignatureMeter(workload, seed, horizon, from, to).measure();
    }

    /**
     * A seed that no scenario can have, so that a model is never judged on the packets that its signature is drawn
     * from.
     */
    public static long seedApartFrom(long runSeed) {
        return -1 - Math.abs(runSeed);
    }

    /**
     * Refuses, without drawing any traffic, a workload that can have no signature.
     *
     * @throws IllegalArgumentException if a flow is a series of rates too coarse to show its bursts
     */
    public static void requireMeasurable(Workload workload) {
        SignatureMeter.requireMeasurable(workload);
    }

    /**
     * Reads a file that {@link #writeTo} or {@code twinq signature} wrote.
     *
     * @throws BadInputException if it is no such file, or is of a later version
     */
    public static Signature read(Path file) {
        return SignatureFormat.read(file);
    }

    /** Writes it as JSON of at most 1 MB. The writer is left open. */
    public void writeTo(Writer out) throws IOException {
        SignatureFormat.write(this, out);
    }

    /** The seconds that each volume covers. */
    public double step() {
        return step;
    }

    /** The seconds of traffic that it holds. Of a long capture it keeps a few evenly spaced segments. */
    public double seconds() {
        return step * starts.size() * flows.get(0).segmentLength();
    }

    /** The mean rate of that traffic, in bits per second. */
    public double meanRate() {
        return flows.stream().mapToDouble(FlowVolumes::totalBits).sum() / seconds();
    }

    /**
     * The traffic of some of its flows together. If it lacks one of their names, or those flows sent nothing, it gives
     * all its traffic.
     *
     * @param shares the part of each flow that is wanted, by name
     */
    public Sample sample(Map<String, Double> shares) {
        List<FlowVolumes> named =
                flows.stream().filter(flow -> shares.containsKey(flow.name())).toList();
        boolean known = named.size() == shares.size()
                && named.stream().anyMatch(flow -> flow.totalBits() * shares.getOrDefault(flow.name(), 0.0) > 0);
        return known ? new Sample(named, flow -> shares.getOrDefault(flow.name(), 0.0)) : new Sample(flows, flow -> 1);
    }

    /**
     * Whether it was measured on this very traffic, from the given bin on. A model would then have seen the packets
     * that it is judged on.
     *
     * @param rates of all flows together, in the grid's bins
     */
    public boolean overlaps(TimeGrid grid, double[] rates, int fromBin) {
        double[][] segments = sample(Map.of()).segments();
        double apart = 0;
        double change = 0;
        int compared = 0;
        for (int segment = 0; segment < segments.length; segment++) {
            double start = starts.get(segment);
            int end = grid.binOf(start + step * segments[segment].length);
            for (int bin = Math.max(fromBin, grid.binsBefore(start)) + 1; bin < end; bin++, compared++) {
                int first = (int) Math.round((grid.edge(bin) - start) / step);
                int count = Math.min(segments[segment].length, (int) Math.round((grid.edge(bin + 1) - start) / step))
                        - first;
                apart += Math.abs(StatUtils.sum(segments[segment], first, count) / (count * step) - rates[bin]);
                change += Math.abs(rates[bin] - rates[bin - 1]);
            }
        }
        // Other traffic is about as far from a bin as the bin before it is.
        return compared >= 3 && apart < change / 10;
    }

    List<Double> starts() {
        return starts;
    }

    List<FlowVolumes> flows() {
        return flows;
    }

    /** Some of a signature's traffic, as a model reads it. */
    public static final class Sample {
        private final double[][] segments;
        private double dispersion;
        private final double[][] smallPackets;
        private final double packetBits;
        private final double bitsPerLargePacket;

        private Sample(List<FlowVolumes> flows, ToDoubleFunction<FlowVolumes> shares) {
            segments =
                    new double[flows.get(0).bits().units().length][flows.get(0).segmentLength()];
            smallPackets = new double[segments.length][segments[0].length];
            double bits = 0;
            double packets = 0;
            double small = 0;
            for (FlowVolumes flow : flows) {
                double share = shares.applyAsDouble(flow);
                double own = share * flow.totalBits();
                flow.bits().addTo(segments, share);
                bits += own;
                packets += own / flow.packetBits();
                // Picking packets at random adds the noise of single packets.
                dispersion += own * (share * flow.dispersion() + (1 - share) * flow.packetBits());
                if (flow.small() != null) {
                    flow.small().addTo(smallPackets, share);
                    small += share * flow.small().total();
                }
            }
            dispersion /= bits;
            packetBits = bits / packets;
            bitsPerLargePacket = bits / Math.max(1, packets - small);
        }

        /**
         * The bits in each step, for each of some separate stretches of equal length. The arrays are this sample's own.
         */
        public double[][] segments() {
            return segments;
        }

        /**
         * How unevenly the bits come within a step, as their variance over their mean. For Poisson packets it is their
         * size.
         */
        public double dispersion() {
            return dispersion;
        }

        /** The mean size of its packets. */
        public double packetBits() {
            return packetBits;
        }

        /**
         * The number of small packets, such as acknowledgements, in each step of the {@link #segments}. They count in a
         * mean delay as much as large ones, and come at other times.
         */
        public double[][] smallPackets() {
            return smallPackets;
        }

        /** All its bits, over the number of packets that are not small. */
        public double bitsPerLargePacket() {
            return bitsPerLargePacket;
        }
    }
}
