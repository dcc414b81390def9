package org.twinq.traffic;

/** Takes the packets of a {@link PacketSource}. */
public interface PacketSink {
    /** Adds a packet. Its time is never before the previous one's, and its size is above zero. */
    void add(double time, double bits);

    /**
     * Adds packets of one size, at the times from index {@code from} up to {@code to}. It is faster than one by one.
     */
    default void addAll(double[] times, int from, int to, double bits) {
        for (int i = from; i < to; i++) {
            add(times[i], bits);
        }
    }

    /** False once the source should return. A few more packets do no harm. */
    boolean hasRoom();
}
