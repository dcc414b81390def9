package org.twinq.traffic;

/** Takes traffic as amounts spread evenly over spans of time. */
@FunctionalInterface
public interface RateSink {
    /** Adds so many packets, of so many bits in all, between two times. What lies outside the run is left out. */
    void add(double from, double to, double packets, double bits);
}
