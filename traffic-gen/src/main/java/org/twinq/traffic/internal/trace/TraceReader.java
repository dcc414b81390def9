package org.twinq.traffic.internal.trace;

import java.io.IOException;
import java.util.Optional;
import org.twinq.traffic.internal.trace.capture.CaptureReader;
import org.twinq.traffic.internal.trace.file.TraceFile;
import org.twinq.traffic.internal.trace.reader.PacketReader;
import org.twinq.traffic.internal.trace.reader.Remarks;
import org.twinq.traffic.internal.trace.reader.SplitFrames;
import org.twinq.traffic.internal.trace.reader.WireOptions;
import org.twinq.traffic.internal.trace.table.TableLayout;
import org.twinq.traffic.internal.trace.table.TableReader;
import org.twinq.traffic.internal.trace.table.TraceOptions;
import org.twinq.traffic.internal.trace.table.ValueUnit;

/**
 * Finds what kind of trace a file is, and reads it through. A key that could not take effect on that kind is refused.
 */
final class TraceReader {
    private final TraceFile file;
    private final TraceOptions options;
    private final WireOptions wire;
    private final Remarks remarks = new Remarks();

    TraceReader(TraceFile file, TraceOptions options) {
        this.file = file;
        this.options = options;
        wire = options.wire();
        file.explain(remarks);
    }

    Trace read() throws IOException {
        return CaptureReader.recognises(file) ? capture() : table();
    }

    private Trace capture() throws IOException {
        ValueUnit unit = options.unit();
        refuse(
                "a capture, whose sizes are bytes",
                "unit",
                unit != null
                        && !(unit.power() == 0
                                && unit.inBytes()
                                && (unit.per() == ValueUnit.Per.PACKET || unit.per() == ValueUnit.Per.UNSAID)));
        refuse("a capture; filter it with tshark -Y", "where", !options.where().isEmpty());
        refuse("a capture", "time_format", options.timeFormat() != null);
        if (options.column() != null || options.timeColumn() != null || options.timeUnit() != null) {
            remarks.warn("column, time_column and time_unit have no effect on a capture");
        }
        return packets(own -> new CaptureReader(file, wire, options.reorderWindow(), own));
    }

    private Trace table() throws IOException {
        if (!file.isWorkbook()) {
            file.requireText();
        }
        Optional<TableLayout> found = TableLayout.of(file, options);
        if (found.isEmpty()) {
            return (file.isWorkbook() ? Optional.<Trace>empty() : MahimahiTrace.read(file, remarks))
                    .orElseThrow(
                            () -> file.error(
                                    "not a pcap or pcapng capture, and no row near the top has a time and a number; a table needs rows such as 0.25,1500"));
        }
        TableLayout layout = found.get();
        refuse("a table; pick its rows with where", "direction", wire.direction() != null);
        if (layout.values().holdsPackets()) {
            return packets(own -> new TableReader(layout, own));
        }
        refuse(
                "a rate series",
                "mtu or overhead",
                layout.values().unit() != null && (wire.mtu() != null || wire.overhead() != null));
        return new RateTrace(layout, remarks);
    }

    private Trace packets(PacketReader.Opener frames) throws IOException {
        refuse("a file of packets", "repeats or max_gap", options.hasSeriesKeys());
        Integer mtu = wire.mtu();
        if (mtu != null) {
            remarks.explain("packets split at an MTU of " + mtu + " bytes");
        }
        if (wire.addedBytes() > 0) {
            remarks.explain(wire.addedBytes() + " bytes added to each packet");
        }
        return new PacketTrace(
                file.path(),
                options.reorderWindow(),
                mtu == null ? frames : own -> new SplitFrames(frames.open(own), mtu),
                remarks);
    }

    private void refuse(String kind, String key, boolean given) {
        if (given) {
            throw file.error(key + " does not apply to " + kind);
        }
    }
}
