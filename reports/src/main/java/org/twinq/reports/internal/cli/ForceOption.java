package org.twinq.reports.internal.cli;

import java.nio.file.Path;
import java.util.List;
import org.twinq.reports.internal.output.Overwrites;
import picocli.CommandLine.Option;

/** The option that lets a command replace the user's own files. */
final class ForceOption {
    @Option(
            names = "--force",
            description =
                    "Also replaces files that twinq did not write, or that have changed since. An input file is never replaced.")
    private boolean force;

    Overwrites sparing(List<Path> inputs) {
        return new Overwrites(inputs, force);
    }
}
