package org.twinq.reports.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinq.comparison.internal.output.ReportJson;
import org.twinq.comparison.internal.output.SummaryJson;
import org.twinq.comparison.internal.plot.Drawing;
import org.twinq.comparison.internal.plot.Size;
import org.twinq.comparison.internal.report.ReportData;
import org.twinq.comparison.internal.report.ResultsFolder;
import org.twinq.comparison.internal.report.Window;
import org.twinq.config.BadInputException;
import org.twinq.config.internal.Type;
import org.twinq.config.internal.Types;
import org.twinq.core.Dimension;
import org.twinq.core.internal.text.Noted;
import org.twinq.reports.internal.output.OutputFolder;
import org.twinq.reports.internal.output.Overwrites;
import org.twinq.reports.internal.page.FigureFiles;
import org.twinq.reports.internal.page.HtmlReport;
import org.twinq.reports.internal.page.LeastRateText;
import org.twinq.reports.internal.page.Page;
import org.twinq.reports.internal.page.RunPage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "report",
        description = "Draws the report and figures of a results folder again, without simulating.",
        footer = {
            "  twinq report results/thesis",
            "  twinq report results/thesis --from 17h --to 19h --size 8.5x6cm -o paper"
        })
final class ReportCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "A folder that twinq run has written.")
    private Path results;

    @Option(
            names = "--from",
            paramLabel = "TIME",
            description = "Where the figures over time start, such as 17h. Default: the start of the run.")
    private String from = "0s";

    @Option(names = "--to", paramLabel = "TIME", description = "Where they end. Default: the end of the run.")
    private @Nullable String to;

    @Option(
            names = "--size",
            paramLabel = "SIZE",
            description =
                    "The width of the figures' files, such as 8.5cm, or their width and height, such as 8.5x6cm. The units are mm, cm, in, pt and px. Default: 760px.")
    private @Nullable String size;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "The folder for the report and figures. Default: the results folder.")
    private @Nullable Path output;

    @Mixin
    private ForceOption force = new ForceOption();

    @Override
    public Integer call() throws IOException {
        FigureFiles files = new FigureFiles(
                size == null
                        ? Size.PAGE
                        : Type.scalar("a size", Map.of(), Size::parse).parse(size, "--size"),
                false);
        Window window = new Window(
                Types.quantity(Dimension.TIME).parse(from, "--from"),
                to == null
                        ? Double.POSITIVE_INFINITY
                        : Types.positive(Dimension.TIME).parse(to, "--to"));
        if (window.to() <= window.from()) {
            throw new BadInputException("--to must be later than --from");
        }
        requireResults();
        Path target = Objects.requireNonNullElse(output, results);
        boolean inPlace = Files.exists(target) && Files.isSameFile(target, results);
        if (!inPlace
                && Stream.of(SummaryJson.FILE, "claims.csv", "advice.csv")
                        .map(target::resolve)
                        .anyMatch(Files::exists)) {
            throw new BadInputException(
                    target + ": holds other results, which this report would not match; choose another folder with -o");
        }
        terminal().begin("reading the results");
        Noted<ReportData> read = ResultsFolder.read(results);
        Overwrites overwrites = force.sparing(numbers());
        if (inPlace && read.value().lacksCapacity() && !overwrites.force()) {
            throw new BadInputException(
                    results
                            + ": only its old figures still show a link's capacity, since the file of rates is gone; write elsewhere with -o, or replace them with --force");
        }
        List<String> notes = Noted.join(read.notes(), changes(), describe(window, read.value()));
        Page drawn = RunPage.of(read.value(), window).noting(notes);
        Page page = LeastRateText.stored(results).map(drawn::leadingOnWith).orElse(drawn);
        // An old folder's notes are only in the report that is about to be replaced.
        Map<String, String> migrated = inPlace && !Files.exists(results.resolve(ReportJson.FILE))
                ? Map.of(ReportJson.FILE, read.value().context().text())
                : Map.of();
        try (OutputFolder folder = new OutputFolder(
                target,
                overwrites,
                files.names(page.figures().stream().map(Drawing::name).toList()),
                migrated)) {
            terminal().begin("drawing the report");
            terminal()
                    .notes(Noted.join(
                            notes,
                            HtmlReport.write(page, folder, Runtime.getRuntime().availableProcessors(), files)));
            folder.commit();
        }
        terminal().out().println("Report: " + target.resolve(HtmlReport.FILE));
        return 0;
    }

    private void requireResults() {
        if (!Files.isDirectory(results)) {
            throw new BadInputException(
                    results + ": is not a folder; give the one that twinq run has written, such as results/thesis");
        }
        if (!Files.exists(results.resolve(SummaryJson.FILE))) {
            throw new BadInputException(results + ": holds no summary.json"
                    + (Files.exists(results.resolve("claims.csv"))
                            ? "; give one of its subfolders, or repeat twinq reproduce, which reuses its cached runs"
                            : Files.exists(results.resolve("advice.csv"))
                                    ? "; repeat twinq advise to draw its report again"
                                    : ", so it was not written by twinq run"));
        }
    }

    /** Everything in the folder but the report itself, so that none of it is replaced or cleared away. */
    private List<Path> numbers() throws IOException {
        try (Stream<Path> files = Files.walk(results.toRealPath(), 3)) {
            Path root = results.toRealPath();
            return files.filter(file -> Files.isRegularFile(file)
                            && isNumbers(root.relativize(file).toString()))
                    .toList();
        }
    }

    private static boolean isNumbers(String name) {
        return !name.equals(HtmlReport.FILE) && !name.matches("(figures|\\.twinq)[/\\\\].*");
    }

    private List<String> changes() throws IOException {
        List<String> changed = OutputFolder.changed(results, ReportCommand::isNumbers);
        return changed.isEmpty()
                ? List.of()
                : List.of("These files have changed since twinq wrote them, and are drawn as they are now: "
                        + String.join(", ", changed) + ".");
    }

    private static List<String> describe(Window window, ReportData data) {
        if (window.isWhole()) {
            return List.of();
        }
        double end = data.series().stream()
                .mapToDouble(ReportData.Series::end)
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "--from and --to need figures over time, which only the queue bench has"));
        if (window.from() >= end) {
            throw new BadInputException("--from: the first run ends at " + Dimension.TIME.write(end));
        }
        return List.of("The figures over time show the bins that overlap the time from "
                + Dimension.TIME.write(window.from()) + " to "
                + Dimension.TIME.write(Math.min(end, window.to()))
                + ". The tables, the errors and the delay's tail still cover the whole run.");
    }
}
