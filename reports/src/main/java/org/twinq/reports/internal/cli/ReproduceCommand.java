package org.twinq.reports.internal.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.twinq.comparison.internal.format.Csv;
import org.twinq.comparison.internal.run.RunCache;
import org.twinq.config.internal.Types;
import org.twinq.core.internal.text.Spelling;
import org.twinq.reports.internal.output.OutputFolder;
import org.twinq.reports.internal.page.HtmlReport;
import org.twinq.reports.internal.page.Page;
import org.twinq.reports.internal.study.Reproduction;
import org.twinq.reports.internal.study.Study;
import org.twinq.reports.internal.study.StudyRunner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "reproduce",
        description = "Computes the papers' figures, and judges their claims.",
        footer = {
            "  twinq reproduce thesis",
            "  twinq reproduce --quick",
            "  twinq reproduce case-study shared-buffer -o papers"
        })
final class ReproduceCommand extends Subcommand {
    @Parameters(
            paramLabel = "STUDY",
            description =
                    "thesis, case-study, buffer-tails, packet-assembly or shared-buffer; all of them when none is named. Or model-guide, which compares every fluid model on four kinds of traffic; delay-guide, which holds multiscale against packets; or tcp, which does so for tcp-fluid and for video over TCP.")
    private List<String> names = new ArrayList<>();

    @Option(
            names = "--quick",
            description = "A shortened run, to see that it all works. Its verdicts are not to be quoted.")
    private boolean quick;

    @Option(
            names = "--engine",
            paramLabel = "ENGINE",
            description = "dsol or lindley, for the long sweeps. Default: lindley.")
    private String engine = "lindley";

    @Option(names = "--fresh", description = "Does every run again, even those kept in the folder.")
    private boolean fresh;

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Override
    public Integer call() throws IOException {
        List<Study> studies = names.isEmpty()
                ? Study.PAPERS
                : names.stream()
                        .map(name -> Types.choice(Study.class).parse(name, "reproduce"))
                        .distinct()
                        .toList();
        String packets = Types.choice(List.of("dsol", "lindley"), word -> word).parse(engine, "--engine");
        String name = (names.isEmpty()
                        ? "papers"
                        : studies.stream().map(Spelling::word).collect(Collectors.joining("+")))
                + (quick ? "-quick" : "-reproduced");
        try (OutputFolder folder = output.open(name, List.of(), names(studies), Map.of())) {
            RunCache cache = new RunCache(folder.runCache(), !fresh);
            Reproduction reproduction = Reproduction.of(
                    studies,
                    new StudyRunner(
                            folder, activity -> main().runner(output.threads(), cache, activity), quick, packets));
            folder.text("claims.csv", out -> reproduction.writeClaims(new Csv(out)));
            Page page = output.publish(reproduction::page, folder, terminal(), true);
            cache.dropUnused();
            terminal().paragraph(page.lead());
            terminal().table(page.parts().get(0).tables().get(0));
            output.sayWhere(name, terminal());
            return 0;
        }
    }

    private static List<String> names(List<Study> studies) {
        return Stream.of(
                        List.of("claims.csv"),
                        studies.stream().map(Study::resultFiles).toList(),
                        HtmlReport.names(
                                studies.stream()
                                        .flatMap(study -> study.figures().stream())
                                        .toList(),
                                true))
                .flatMap(List::stream)
                .toList();
    }
}
