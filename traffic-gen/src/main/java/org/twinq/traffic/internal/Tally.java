package org.twinq.traffic.internal;

import org.apache.commons.rng.UniformRandomProvider;
import org.twinq.traffic.PacketSink;
import org.twinq.traffic.PacketSource;
import org.twinq.traffic.Traffic;

/** The size of one user's packets within a time. */
public final class Tally implements PacketSink {
    private double bits;
    private double largest;
    private double timeOfLargest;

    private Tally() {}

    public static Tally of(Traffic traffic, UniformRandomProvider random, double from, double to) {
        return of(traffic.packets(random, to), from, to);
    }

    /** Closes the source. */
    public static Tally of(PacketSource source, double from, double to) {
        try (source) {
            source.emit(from, new Tally());
            Tally tally = new Tally();
            source.emit(to, tally);
            return tally;
        }
    }

    @Override
    public void add(double time, double packetBits) {
        bits += packetBits;
        if (packetBits > largest) {
            largest = packetBits;
            timeOfLargest = time;
        }
    }

    @Override
    public boolean hasRoom() {
        return true;
    }

    public double bits() {
        return bits;
    }

    public double largestBits() {
        return largest;
    }

    public double timeOfLargest() {
        return timeOfLargest;
    }
}
