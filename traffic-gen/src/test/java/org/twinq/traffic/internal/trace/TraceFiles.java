package org.twinq.traffic.internal.trace;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.twinq.config.internal.Section;
import org.twinq.traffic.Recording;
import org.twinq.traffic.internal.Drawn;

/** Reads a few bytes as a user's file. */
record TraceFiles(Path folder) {
    Trace read(byte[] content, String... options) {
        try {
            Map<String, Object> settings = new HashMap<>(Map.of("file", Files.write(folder.resolve("trace"), content)));
            for (int i = 0; i < options.length; i += 2) {
                settings.put(options[i], options[i + 1]);
            }
            return TraceModel.read(Section.of(new TraceModel().parameters(), settings));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Trace read(String text, String... options) {
        return read(text.getBytes(StandardCharsets.UTF_8), options);
    }

    static Drawn packets(Trace trace) {
        Recording recording = trace.replay(0, 12_000);
        return Drawn.of(recording, 1, 1, recording.end());
    }

    static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(content);
        }
        return bytes.toByteArray();
    }
}
