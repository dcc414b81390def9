package org.twinq.reports.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinq.comparison.internal.output.Baseline;
import org.twinq.comparison.internal.output.ResultFiles;
import org.twinq.comparison.internal.result.Replications;
import org.twinq.comparison.internal.result.SweepResult;
import org.twinq.comparison.internal.run.RunCache;
import org.twinq.comparison.internal.scenario.Plan;
import org.twinq.comparison.internal.scenario.Yamls;
import org.twinq.comparison.result.Check;
import org.twinq.comparison.result.Scope;
import org.twinq.config.BadInputException;
import org.twinq.config.internal.Types;
import org.twinq.core.internal.text.Spelling;
import org.twinq.reports.internal.output.JunitXml;
import org.twinq.reports.internal.output.OutputFolder;
import org.twinq.reports.internal.page.HtmlReport;
import org.twinq.reports.internal.page.Page;
import org.twinq.reports.internal.page.ResultTables;
import org.twinq.reports.internal.page.RunPage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "run",
        description = "Runs a scenario, and writes its errors, figures and report.",
        footer = {
            "  twinq run examples/thesis.yaml",
            "  twinq run examples/thesis.yaml --set engine=lindley --set replications=10",
            "  twinq run --trace capture.pcap --rate 2Mb/s --dt 1s",
            "  twinq run examples/thesis.yaml --baseline old/summary.json --tolerance 0.5%%"
        })
final class RunCommand extends Subcommand {
    private static final String SCENARIO = "scenario.yaml";

    @Mixin
    private ScenarioOptions input = new ScenarioOptions();

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Option(
            names = "--baseline",
            paramLabel = "FILE",
            description = "An earlier summary.json whose numbers must come back.")
    private @Nullable Path baselineFile;

    @Option(
            names = "--tolerance",
            paramLabel = "FRACTION",
            description = "How far a number may move from the baseline, up or down. Default: 1%%.")
    private @Nullable String tolerance;

    @Option(names = "--fresh", description = "Does every run again, even those kept in the folder.")
    private boolean fresh;

    @Override
    public Integer call() throws IOException {
        terminal().begin("reading the scenario");
        Plan scenario = input.load();
        Optional<Baseline> baseline = baseline();
        List<String> names = new ArrayList<>(ResultFiles.names(scenario));
        names.addAll(HtmlReport.names(RunPage.figureNames(scenario), false));
        if (baseline.isPresent() || !scenario.expectations().isEmpty()) {
            names.add("junit.xml");
        }
        try (OutputFolder folder = output.open(
                input.stem(),
                Stream.concat(input.inputs(scenario).stream(), Stream.ofNullable(baselineFile))
                        .toList(),
                names,
                Map.of(SCENARIO, scenarioText(scenario)))) {
            terminal().notes(scenario.notes());
            RunCache cache = new RunCache(folder.runCache(), !fresh);
            SweepResult results =
                    main().runner(output.threads(), cache, "running").run(scenario);
            terminal().begin("writing the results");
            List<Check> checks = Stream.concat(
                            scenario.expectations().stream().map(limit -> limit.check(results)),
                            baseline.map(earlier -> earlier.check(results)).stream())
                    .flatMap(List::stream)
                    .toList();
            ResultFiles.write(folder, "", results);

            if (!checks.isEmpty()) {
                folder.text("junit.xml", out -> JunitXml.write(checks, out));
            }
            Page page = output.publish(() -> RunPage.of(scenario, results, checks), folder, terminal(), false);
            cache.dropUnused();
            show(page, scenario, results, checks);
            return checks.stream().allMatch(Check::passed) ? 0 : Main.MISSED;
        }
    }

    /** A folder's own scenario is complete already, so it can be run in place and stay as it is. */
    private String scenarioText(Plan scenario) throws IOException {
        Path folder = output.directory(input.stem());
        return input.isJust(folder.resolve(SCENARIO)) && OutputFolder.holdsUnchanged(folder, SCENARIO)
                ? Files.readString(folder.resolve(SCENARIO))
                : Yamls.write(scenario.complete());
    }

    private Optional<Baseline> baseline() throws IOException {
        if (baselineFile == null) {
            if (tolerance != null) {
                throw new BadInputException("--tolerance needs --baseline");
            }
            return Optional.empty();
        }
        Baseline baseline = Baseline.read(
                baselineFile, Types.number(0, 1e6).parse(Objects.requireNonNullElse(tolerance, "1%"), "--tolerance"));
        Path summary = output.directory(input.stem()).resolve("summary.json");
        if (Files.exists(summary) && Files.isSameFile(summary, baselineFile)) {
            throw new BadInputException(
                    baselineFile
                            + ": this run would overwrite its own baseline; copy that elsewhere, or choose another folder with -o");
        }
        return Optional.of(baseline);
    }

    private void show(Page page, Plan scenario, SweepResult results, List<Check> checks) {
        Terminal terminal = terminal();
        terminal.notes(results.notes());
        long reused = results.runs().filter(Replications.Run::reused).count();
        if (reused > 0) {
            terminal.notes(List.of("Reused " + reused + " of "
                    + Spelling.count(results.runs().count(), "run") + " kept in the folder; --fresh does them again."));
        }
        terminal.paragraph(page.lead());
        ResultTables.of(results, scenario.first().presentation().columns()).forEach((kind, table) -> {
            if (kind.equals(results.firstPoint().busiest().kind()) || kind.equals(Scope.OVERALL.kind())) {
                terminal.table(table);
            }
        });
        checks.stream()
                .filter(check -> !check.passed())
                .forEach(check -> terminal.out().println(check.describe()));
        if (!checks.isEmpty()) {
            terminal.out()
                    .println(checks.stream().filter(Check::passed).count() + " of "
                            + Spelling.count(checks.size(), "check") + " met.");
        }
        output.sayWhere(input.stem(), terminal);
    }
}
