package org.twinq.traffic.internal.trace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import org.twinq.config.BadInputException;
import org.twinq.core.internal.input.InputFiles;
import org.twinq.traffic.Recording;
import org.twinq.traffic.internal.trace.capture.PcapReader;
import org.twinq.traffic.internal.trace.capture.PcapngReader;
import org.twinq.traffic.internal.trace.reader.Remarks;
import org.twinq.traffic.internal.trace.table.TableLayout;
import org.twinq.traffic.internal.trace.table.TableReader;
import org.twinq.traffic.internal.trace.table.TraceOptions;

/** A file of traffic that has been read through once. */
public sealed interface Trace permits PacketTrace, RateTrace {
    /** What the file holds, as the fields of {@code twinq inspect}. An undefined number is NaN. */
    Map<String, Object> facts();

    /** How the file was read, and what was doubtful. */
    Remarks remarks();

    /**
     * @param packetBits the size of the packets made for a rate series
     * @throws BadInputException if something that a run needs is missing or ambiguous
     */
    Recording replay(double offset, double packetBits);

    static Trace read(Path file, TraceOptions options) {
        try {
            byte[] magic;
            try (InputStream in = InputFiles.bytes(file)) {
                magic = in.readNBytes(4);
            }
            if (PcapReader.recognises(magic)) {
                return new PacketTrace(file, options, remarks -> new PcapReader(file, remarks));
            }
            if (PcapngReader.recognises(magic)) {
                return new PacketTrace(file, options, remarks -> new PcapngReader(file, remarks));
            }
            TableLayout layout = TableLayout.of(file, options);
            return layout.holdsPackets()
                    ? new PacketTrace(file, options, remarks -> new TableReader(layout, remarks))
                    : RateTrace.read(layout);
        } catch (IOException e) {
            throw InputFiles.unreadable(file, e);
        }
    }
}
