package org.twinq.comparison.internal.result;

import java.util.List;
import java.util.Optional;
import org.twinq.des.PacketSlice;

/**
 * What one slice of a run gives.
 *
 * @param packets as {@code PacketSlice} writes them
 * @param inflows what each of the run's counters has counted
 */
public record SliceResult(double[] packets, List<double[]> inflows, double seconds) implements TaskResult {
    /** This slice as it follows the one before; empty if it must be done again from there. */
    public Optional<SliceResult> following(SliceResult previous) {
        return PacketSlice.of(packets)
                .following(PacketSlice.of(previous.packets))
                .map(fitting -> new SliceResult(fitting.toArray(), inflows, seconds));
    }
}
