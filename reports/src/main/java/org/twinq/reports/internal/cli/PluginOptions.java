package org.twinq.reports.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The option that loads plug-ins. */
final class PluginOptions {
    @Option(
            names = "--plugins",
            paramLabel = "PATH",
            description = "A jar, a folder of jars or a folder of classes with more models. Repeatable.")
    private List<Path> paths = new ArrayList<>();

    List<Path> places() {
        return paths;
    }
}
