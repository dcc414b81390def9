package org.twinq.traffic.signature;

import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * An amount in each step of each segment, in whole units so that it takes few digits.
 *
 * @param unit what a count of 1 stands for
 */
record Counts(double unit, int[][] units) {
    /**
     * Rounds each amount, and carries what that changes into the next step, so that no stretch gains or loses more than
     * a unit.
     */
    static Counts rounded(double[][] amounts, int mostUnits) {
        double unit = Math.max(
                1,
                Math.ceil(Stream.of(amounts).mapToDouble(StatUtils::max).max().orElseThrow() / (mostUnits - 1)));
        int[][] units = new int[amounts.length][amounts[0].length];
        for (int segment = 0; segment < amounts.length; segment++) {
            double carried = 0;
            for (int step = 0; step < amounts[segment].length; step++) {
                carried += amounts[segment][step] / unit;
                units[segment][step] = (int) Math.max(0, Math.round(carried));
                carried -= units[segment][step];
            }
        }
        return new Counts(unit, units);
    }

    boolean hasShape(int segments, int length) {
        return units.length == segments && Stream.of(units).allMatch(segment -> segment.length == length);
    }

    double total() {
        return unit
                * Stream.of(units).flatMapToInt(Arrays::stream).asLongStream().sum();
    }

    void addTo(double[][] amounts, double share) {
        for (int segment = 0; segment < units.length; segment++) {
            for (int step = 0; step < units[segment].length; step++) {
                amounts[segment][step] += share * unit * units[segment][step];
            }
        }
    }
}
