package org.twinq.core.internal.series;

import java.util.Arrays;

/**
 * Numbers that are written one after another and read back in that order, to carry a state or sums to another thread or
 * machine.
 */
public final class Tape {
    private double[] values;
    private int position;

    /** An empty one to write. */
    public Tape() {
        this(new double[16]);
    }

    /** One to read from its start. */
    public Tape(double[] values) {
        this.values = values;
    }

    public Tape put(double value) {
        if (position == values.length) {
            values = Arrays.copyOf(values, 2 * position);
        }
        values[position++] = value;
        return this;
    }

    /** Without the zeros at both ends, which are most of a series that only a slice of a run has added to. */
    public Tape putSums(double[] sums) {
        int from = 0;
        int to = sums.length;
        while (from < to && sums[from] == 0) {
            from++;
        }
        while (to > from && sums[to - 1] == 0) {
            to--;
        }
        put(from).put(to);
        Arrays.stream(sums, from, to).forEach(this::put);
        return this;
    }

    public Tape putAll(double[] more) {
        return put(more.length).putSums(more);
    }

    /** What {@link #putAll} wrote. */
    public double[] takeAll() {
        double[] all = new double[takeInt()];
        addTo(all);
        return all;
    }

    public double take() {
        return values[position++];
    }

    public int takeInt() {
        return (int) take();
    }

    /** Adds what {@link #putSums} wrote. */
    public void addTo(double[] sums) {
        int from = takeInt();
        for (int i = from, to = takeInt(); i < to; i++) {
            sums[i] += take();
        }
    }

    /** What has been written. */
    public double[] toArray() {
        return Arrays.copyOf(values, position);
    }
}
