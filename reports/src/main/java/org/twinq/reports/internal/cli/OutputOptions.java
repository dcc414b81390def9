package org.twinq.reports.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.twinq.comparison.internal.output.OutputFolder;
import org.twinq.comparison.internal.output.ResultFiles;
import org.twinq.comparison.internal.plot.Images;
import org.twinq.comparison.internal.run.Threads;
import org.twinq.config.BadInputException;
import org.twinq.config.internal.Types;
import org.twinq.reports.internal.page.HtmlReport;
import org.twinq.reports.internal.page.Page;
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

    Threads threads() {
        return new Threads(Types.count(1, 4096).parse(threads, "--threads"));
    }

    Path directory(String name) {
        return directory == null ? Path.of("results", name) : directory;
    }

    OutputFolder open(String name, List<Path> inputs) throws IOException {
        threads();
        OutputFolder folder = new OutputFolder(directory(name), inputs);
        try {
            folder.requireFree(ResultFiles.USUAL);
        } catch (BadInputException e) {
            folder.close();
            throw e;
        }
        return folder;
    }

    /** Adds the report to what is staged, and puts it all in place. */
    void publish(Page page, OutputFolder folder, Terminal terminal, boolean withData) throws IOException {
        if (!HtmlReport.write(page, folder, threads(), withData)) {
            terminal.notes(List.of(Images.NO_FONTS));
        }
        folder.commit();
    }

    void sayWhere(String name, Terminal terminal) {
        terminal.out().println("Report: " + directory(name).resolve("report.html"));
    }
}
