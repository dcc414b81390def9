package org.twinq.traffic.internal;

import org.twinq.config.BadInputException;
import org.twinq.core.internal.text.Spelling;
import org.twinq.traffic.PacketSink;
import org.twinq.traffic.PacketSource;

/** Holds a source to the contract of {@link PacketSource}, and names the model that breaks it. */
public final class CheckedSource implements PacketSource {
    private final PacketSource source;
    private final String model;
    private double earliest;

    public CheckedSource(PacketSource source, String model) {
        this.source = source;
        this.model = model;
    }

    @Override
    public double emit(double until, PacketSink sink) {
        double next = source.emit(until, new PacketSink() {
            @Override
            public void add(double time, double bits) {
                if (!(time >= earliest)) {
                    throw broken("gave a packet at " + time + " s, out of order: it had reached " + earliest + " s");
                }
                if (time >= until) {
                    throw broken("gave a packet at " + time + " s when asked for those before " + until + " s");
                }
                if (!(bits > 0) || bits == Double.POSITIVE_INFINITY) {
                    throw broken(
                            "gave a packet of " + bits + " bits at " + time + " s; a size is above zero and finite");
                }
                earliest = time;
                sink.add(time, bits);
            }

            @Override
            public boolean hasRoom() {
                return sink.hasRoom();
            }
        });
        if (!(next >= earliest)) {
            throw broken("has its next packet at " + next + " s, out of order: it had reached " + earliest + " s");
        }
        if (next < until && sink.hasRoom()) {
            throw broken("stopped at " + next + " s when asked for all packets before " + until + " s");
        }
        earliest = next;
        return next;
    }

    @Override
    public long skipTo(double time) {
        earliest = time;
        return source.skipTo(time);
    }

    @Override
    public void close() {
        source.close();
    }

    private BadInputException broken(String how) {
        return new BadInputException("traffic model " + Spelling.quote(model) + " " + how);
    }
}
