package org.twinq.traffic.signature;

import org.jspecify.annotations.Nullable;

/**
 * One flow of a signature.
 *
 * @param small its packets that are far below the mean size, or null if it has too few to matter
 * @param dispersion the variance over the mean of the bits in parts of a step
 * @param packetBits the mean size
 */
record FlowVolumes(String name, Counts bits, @Nullable Counts small, double dispersion, double packetBits) {
    int segmentLength() {
        return bits.units()[0].length;
    }

    double totalBits() {
        return bits.total();
    }
}
