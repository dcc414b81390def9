package org.twinq.fluid;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.twinq.core.Link;
import org.twinq.traffic.stream.Dispersion;

/**
 * What a model may know of a link before it runs.
 *
 * @param classes the number of priorities that meet there
 * @param capacity the mean rate of all servers together
 * @param peakInflow the highest of any bin, for the gate of a finite buffer; 0 if it is not known yet
 * @param packetBits the mean packet size
 * @param misfit how far a fresh link's queue is from the packets' during the warm-up; null without packets
 */
public record LinkLoad(
        Link link,
        int classes,
        double capacity,
        double meanInflow,
        double peakInflow,
        double packetBits,
        Dispersion dispersion,
        @Nullable ToDoubleFunction<FluidQueue> misfit) {
    public double bufferBits() {
        return link.buffer().inBits(packetBits);
    }
}
