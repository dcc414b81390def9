package org.twinq.comparison.internal.output;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.Stream;
import org.twinq.config.BadInputException;

/** A folder of results. Files are staged, and replace the earlier ones only once all are written. */
public final class OutputFolder implements Closeable {
    /** Writes one file's content. */
    @FunctionalInterface
    public interface Content<T> {
        void writeTo(T out) throws IOException;
    }

    private final Path root;
    private final Path own;
    private final Path stage;
    private final Path manifest;
    private final FileChannel lock;
    private final Set<Path> inputs;
    private final Set<String> staged = new ConcurrentSkipListSet<>();

    /**
     * @param inputs files that must not be overwritten, unless twinq wrote them itself
     * @throws BadInputException if the folder cannot be written, or another run is writing to it
     */
    public OutputFolder(Path root, Collection<Path> inputs) throws IOException {
        this.root = root;
        this.inputs = Set.copyOf(inputs);
        own = root.resolve(".twinq");
        stage = own.resolve("stage");
        manifest = own.resolve("files");
        try {
            lock = FileChannel.open(
                    Files.createDirectories(own).resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (FileSystemException e) {
            throw new BadInputException(
                    root + ": cannot write results there: "
                            + Objects.requireNonNullElse(
                                    e.getReason(),
                                    e instanceof AccessDeniedException ? "permission denied" : "it is not a directory"),
                    e);
        }
        if (lock.tryLock() == null) {
            lock.close();
            throw new BadInputException(
                    root + ": another twinq is writing there; wait for it, or choose another folder with -o");
        }
        delete(stage);
    }

    /** Where finished runs are kept. */
    public Path keptRuns() {
        return own.resolve("runs");
    }

    /** Fails at once, as {@link #commit} would, if one of these results would replace an input. */
    public void requireFree(Collection<String> names) throws IOException {
        List<String> ours = earlier();
        for (String name : names) {
            Path target = root.resolve(name);
            if (Files.isDirectory(target)) {
                throw new BadInputException(
                        target + ": a directory is in the way of this result; choose another folder with -o");
            }
            for (Path input : inputs) {
                if (!ours.contains(name) && Files.exists(target) && Files.isSameFile(input, target)) {
                    throw new BadInputException(
                            target + ": the results would overwrite this input; choose another folder with -o");
                }
            }
        }
    }

    public void bytes(String name, Content<OutputStream> content) throws IOException {
        Path file = stage.resolve(name);
        Files.createDirectories(file.getParent());
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            content.writeTo(out);
        }
        staged.add(name);
    }

    public void text(String name, Content<Writer> content) throws IOException {
        bytes(name, out -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            content.writeTo(writer);
            writer.flush();
        });
    }

    public void text(String name, String content) throws IOException {
        text(name, out -> out.write(content));
    }

    /** Moves the staged files into place, and removes earlier results that this run did not renew. */
    public void commit() throws IOException {
        requireFree(staged);
        List<String> earlier = earlier();
        for (String name : staged) {
            Files.createDirectories(root.resolve(name).getParent());
        }
        for (String name : staged) {
            Files.move(stage.resolve(name), root.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        }
        Path inside = root.toRealPath();
        for (String name : earlier) {
            Path stale = root.resolve(name);
            if (!staged.contains(name)
                    && Files.isRegularFile(stale)
                    && stale.toRealPath().startsWith(inside)
                    && !inputs.contains(stale.toRealPath())) {
                Files.delete(stale);
            }
        }
        replace(manifest, out -> out.write(String.join("\n", staged).getBytes(StandardCharsets.UTF_8)));
    }

    /** Writes a single file that appears whole or not at all. */
    public static void replace(Path file, Content<OutputStream> content) throws IOException {
        Path partial = file.resolveSibling("." + file.getFileName() + ".partial");
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(partial), 1 << 16)) {
                content.writeTo(out);
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private List<String> earlier() throws IOException {
        return Files.exists(manifest) ? Files.readAllLines(manifest) : List.of();
    }

    private static void delete(Path directory) throws IOException {
        if (Files.exists(directory)) {
            try (Stream<Path> files = Files.walk(directory)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            delete(stage);
        }
    }
}
