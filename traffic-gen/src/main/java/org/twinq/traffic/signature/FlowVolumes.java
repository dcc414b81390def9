package org.twinq.traffic.signature;

import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * One flow of a signature.
 *
 * @param unitBits what a volume of 1 stands for
 * @param units the volume in each step of each segment
 * @param dispersion the variance over the mean of the bits in parts of a step
 */
record FlowVolumes(String name, double unitBits, int[][] units, double dispersion, Packets packets) {
    /**
     * @param meanBits their size
     * @param steadyShare the part of them that come whatever a step's volume is
     * @param smallShare the part of them that are under a quarter of that size
     */
    record Packets(double meanBits, double steadyShare, double smallShare) {}

    /** So that a volume takes three digits at most. */
    static final int MOST_UNITS = 999;

    /**
     * Rounds each volume, and carries what that changes into the next step, so that no stretch gains or loses more than
     * a unit.
     */
    static FlowVolumes rounded(String name, double[][] bits, double dispersion, Packets packets) {
        double unit = Math.max(
                1, Math.ceil(Stream.of(bits).mapToDouble(StatUtils::max).max().orElseThrow() / (MOST_UNITS - 1)));
        int[][] units = new int[bits.length][bits[0].length];
        for (int segment = 0; segment < bits.length; segment++) {
            double carried = 0;
            for (int step = 0; step < bits[segment].length; step++) {
                carried += bits[segment][step] / unit;
                units[segment][step] = (int) Math.max(0, Math.round(carried));
                carried -= units[segment][step];
            }
        }
        return new FlowVolumes(name, unit, units, dispersion, packets);
    }

    int segmentLength() {
        return units[0].length;
    }

    double totalBits() {
        long total = 0;
        for (int[] segment : units) {
            for (int volume : segment) {
                total += volume;
            }
        }
        return unitBits * total;
    }

    void addTo(double[][] bits, double share) {
        for (int segment = 0; segment < units.length; segment++) {
            for (int step = 0; step < units[segment].length; step++) {
                bits[segment][step] += share * unitBits * units[segment][step];
            }
        }
    }
}
