package org.twinq.traffic;

/** Takes the packets of a {@link PacketSource}. */
public interface PacketSink {
    /** Adds a packet. Its time is never before the previous one's, and its size is above zero. */
    void add(double time, double bits);

    /** False once the source should return. A few more packets do no harm. */
    boolean hasRoom();
}
