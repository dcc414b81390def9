package org.twinq.traffic;

/** One user's packets in time order, handed over a stretch at a time. */
@FunctionalInterface
public interface PacketSource extends AutoCloseable {
    /**
     * Adds the next packets while they arrive before {@code until} and the sink has room. Where the stretches are cut
     * must not change the packets.
     *
     * @return the time of the first packet not yet added, or infinity if there is none. A source that does not know it
     *     yet may return any earlier time from {@code until} on.
     */
    double emit(double until, PacketSink sink);

    /**
     * Passes over the packets that arrive before a time, and leaves the later ones as they would have been. It is
     * called once, before any {@link #emit}. The default draws them, so a source that can do without that makes
     * {@code slices} faster.
     *
     * @return how many there were
     */
    default long skipTo(double time) {
        long[] skipped = {0};
        emit(time, new PacketSink() {
            @Override
            public void add(double arrival, double bits) {
                skipped[0]++;
            }

            @Override
            public boolean hasRoom() {
                return true;
            }
        });
        return skipped[0];
    }

    /**
     * Whether twinq may skip its check of each packet's time and size, which costs more than drawing some packets does.
     * A source that says so and breaks the contract gives wrong results in silence, so test it with
     * {@code TrafficModelContract}, which always checks.
     */
    default boolean isTrusted() {
        return false;
    }

    /** Releases any file that the source holds. */
    @Override
    default void close() {}
}
