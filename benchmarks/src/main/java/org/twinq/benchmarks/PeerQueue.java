package org.twinq.benchmarks;

import java.util.Objects;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.twinq.comparison.internal.bench.Experiment;
import org.twinq.comparison.internal.scenario.Plan;
import org.twinq.traffic.stream.PacketBatch;
import org.twinq.traffic.stream.PacketStream;

/**
 * The queue that both peers simulate, as a careful user of an event library would write it: one pending arrival, one
 * pending departure, and a ring of primitives between them. It measures only the mean delay, which is less than twinq's
 * engines do.
 */
final class PeerQueue {
    static final double NEVER = Double.POSITIVE_INFINITY;

    private final PacketStream stream;
    private final double rate;
    private @Nullable PacketBatch batch;
    private int position;
    private double[] arrivals = new double[1 << 16];
    private double[] sizes = new double[arrivals.length];
    private int head;
    private int held;
    private long served;
    private double delays;

    PeerQueue(Plan scenario) {
        Experiment experiment = scenario.first();
        stream = experiment.workload().packets(1, experiment.horizon());
        rate = experiment.workload().network().links().get(0).capacity(0, 1);
        batch = stream.next();
    }

    double nextArrival() {
        return batch == null ? NEVER : batch.times()[position];
    }

    /** Takes the next packet, and returns when it departs if the server was idle. */
    double arrive(double now) {
        PacketBatch current = Objects.requireNonNull(batch);
        if (held == arrivals.length) {
            grow();
        }
        int tail = (head + held++) & (arrivals.length - 1);
        arrivals[tail] = now;
        sizes[tail] = current.bits()[position];
        if (++position == current.size()) {
            batch = stream.next();
            position = 0;
        }
        return held == 1 ? now + sizes[tail] / rate : NEVER;
    }

    /** Lets a packet go, and returns when the next one departs. */
    double depart(double now) {
        delays += now - arrivals[head];
        served++;
        head = (head + 1) & (arrivals.length - 1);
        return --held > 0 ? now + sizes[head] / rate : NEVER;
    }

    double meanDelay() {
        return delays / served;
    }

    /** Two copies of a full ring end to end hold it in order from its head on. */
    private void grow() {
        arrivals = MathArrays.concatenate(arrivals, arrivals);
        sizes = MathArrays.concatenate(sizes, sizes);
    }
}
