package org.twinq.cluster;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.SparkFiles;
import org.jspecify.annotations.Nullable;
import org.twinq.comparison.internal.bench.RunContext;
import org.twinq.comparison.internal.result.TaskResult;
import org.twinq.comparison.internal.run.RunCodec;
import org.twinq.comparison.internal.run.Task;
import org.twinq.comparison.internal.scenario.Plan;
import org.twinq.comparison.internal.scenario.Plugins;
import org.twinq.config.BadInputException;
import org.twinq.config.internal.Node;
import org.twinq.config.internal.Origin;

/**
 * One run or slice, as it travels to an executor.
 *
 * @param scenario one point with every default written out, as maps, lists, strings and {@link ShippedFile}s
 */
record Job(Object scenario, List<ShippedFile> plugins, Task task) implements Serializable {
    /** An executor loads the plug-ins, and reads each trace through, once for all its runs. */
    private static final Map<List<ShippedFile>, Plugins> LOADED = new ConcurrentHashMap<>();

    record ShippedFile(String name) implements Serializable {
        Path path() {
            return Path.of(SparkFiles.get(name));
        }

        /** How a scenario names it on the executor. */
        @Override
        public String toString() {
            return path().toString();
        }
    }

    /** A result, or the complaint about the input. That is returned, not thrown, since Spark would retry it. */
    record Outcome(byte[] result, @Nullable String complaint) implements Serializable {
        TaskResult decode(Task task) {
            if (complaint != null) {
                throw new BadInputException(complaint);
            }
            try {
                return RunCodec.decode(task, result);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    Outcome run() throws IOException {
        try {
            Plugins loaded = LOADED.computeIfAbsent(
                    plugins,
                    files -> Plugins.ofClassPath(
                            files.stream().map(ShippedFile::path).toList()));
            Plan point = Plan.of(Node.of(scenario, Origin.of("scenario")).asMapping("a scenario"), List.of(), loaded);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            RunCodec.encode(task.run(point, false, RunContext.Listener.SILENT), bytes);
            return new Outcome(bytes.toByteArray(), null);
        } catch (BadInputException e) {
            return new Outcome(new byte[0], e.getMessage());
        }
    }
}
