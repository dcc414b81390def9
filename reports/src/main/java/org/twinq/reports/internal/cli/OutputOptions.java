package org.twinq.reports.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.twinq.comparison.internal.run.Threads;
import org.twinq.config.internal.Types;
import org.twinq.reports.internal.output.OutputFolder;
import org.twinq.reports.internal.page.HtmlReport;
import org.twinq.reports.internal.page.Page;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of a command that runs something and writes a report. */
final class OutputOptions {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "The folder for the results. Default: one under results/.")
    private @Nullable Path directory;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Runs to do at once. Default: one for each core. The results do not depend on it.")
    private String threads = Integer.toString(Runtime.getRuntime().availableProcessors());

    @Mixin
    private ForceOption force = new ForceOption();

    Threads threads() {
        return new Threads(Types.count(1, 4096).parse(threads, "--threads"));
    }

    Path directory(String name) {
        return directory == null ? Path.of("results", name) : directory;
    }

    /** Opens the folder for these results, as {@link OutputFolder} takes them. */
    OutputFolder open(String name, List<Path> inputs, List<String> results, Map<String, String> known)
            throws IOException {
        threads();
        return new OutputFolder(directory(name), force.sparing(inputs), results, known);
    }

    /** Puts the staged numbers in place before the report is even begun, so that no figure can cost them. */
    Page publish(Supplier<Page> report, OutputFolder folder, Terminal terminal, boolean withData) throws IOException {
        folder.commit();
        terminal.begin("drawing the report");
        Page page = report.get();
        terminal.notes(HtmlReport.write(page, folder, threads(), withData));
        folder.commit();
        return page;
    }

    void sayWhere(String name, Terminal terminal) {
        terminal.out().println("Report: " + directory(name).resolve("report.html"));
    }
}
