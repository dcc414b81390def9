package org.twinq.des.internal.link;

/** A link that takes its arrivals a batch at a time. It admits a packet that fits the buffer, and drops any other. */
public interface BatchLink {
    /** Takes packets that come no earlier than any before. There is one at least. */
    void accept(Packets arrivals);

    /** Completes every departure that is due by {@code time}. */
    void advanceTo(double time);

    /** Starts on the link's initial queue, if it has one. */
    void open();

    /** Writes all that bears on the packets from a time on, which it has been advanced to. */
    void save(Seam.Writer seam, double time);

    /** Takes over what was saved. It must not have had any packet. */
    void restore(Seam.Reader seam);
}
