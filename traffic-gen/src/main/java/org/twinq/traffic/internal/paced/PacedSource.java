package org.twinq.traffic.internal.paced;

import org.twinq.traffic.PacketSink;
import org.twinq.traffic.PacketSource;

/** Sends a packet each time the path has carried another packet's worth, so no bits are lost between spans. */
final class PacedSource implements PacketSource {
    private final RatePath path;
    private final double bits;
    private RatePath.Span span;
    private double start;
    /** What the span must carry from its start until the next packet is due. */
    private double due;

    PacedSource(RatePath path, double bits, double phase) {
        this.path = path;
        this.bits = bits;
        span = path.next();
        due = phase * bits;
    }

    @Override
    public double emit(double until, PacketSink sink) {
        while (start < until) {
            double time = span.rate() > 0 ? start + due / span.rate() : Double.POSITIVE_INFINITY;
            if (time >= span.end()) {
                if (span.end() == Double.POSITIVE_INFINITY) {
                    return time;
                }
                due = Math.max(0, due - span.rate() * (span.end() - start));
                start = span.end();
                span = path.next();
            } else if (time < until && sink.hasRoom()) {
                sink.add(time, bits);
                due += bits;
            } else {
                return time;
            }
        }
        return start;
    }
}
