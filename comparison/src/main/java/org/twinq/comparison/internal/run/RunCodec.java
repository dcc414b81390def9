package org.twinq.comparison.internal.run;

import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.twinq.comparison.internal.result.RunResult;
import org.twinq.comparison.internal.result.SliceResult;
import org.twinq.comparison.internal.result.TaskResult;

/** A task's result as gzipped JSON, for the disk or the network. Every double comes back exactly. */
public final class RunCodec {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private RunCodec() {}

    /** Closes the stream. */
    public static void encode(TaskResult result, OutputStream out) throws IOException {
        MAPPER.writeValue(
                new GZIPOutputStream(out, 1 << 16) {
                    {
                        def.setLevel(Deflater.BEST_SPEED);
                    }
                },
                result);
    }

    public static TaskResult decode(Task task, byte[] bytes) throws IOException {
        Class<? extends TaskResult> type = task.slice() == null ? RunResult.class : SliceResult.class;
        return MAPPER.readValue(new GZIPInputStream(new ByteArrayInputStream(bytes)), type);
    }
}
