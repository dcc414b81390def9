package org.twinq.reports.internal.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.twinq.comparison.internal.format.Csv;
import org.twinq.core.internal.text.Spelling;
import org.twinq.reports.internal.page.Page;
import org.twinq.reports.internal.page.TextTable;

/** The findings of some studies, as one page and one table of claims. */
public final class Reproduction {
    private final Map<Study, Study.Findings> findings = new LinkedHashMap<>();
    private final boolean quick;

    private Reproduction(boolean quick) {
        this.quick = quick;
    }

    public static Reproduction of(List<Study> studies, StudyRunner runner) {
        Reproduction reproduction = new Reproduction(runner.isQuick());
        studies.forEach(study -> reproduction.findings.put(study, study.run(runner)));
        return reproduction;
    }

    public Page page() {
        List<Claim> all = findings.values().stream()
                .flatMap(found -> found.claims().stream())
                .toList();
        if (all.isEmpty()) {
            return new Page(
                    quick ? "Guide (shortened run)" : "Guide",
                    (quick ? "A shortened run, whose numbers are not to be quoted. " : "")
                            + findings.keySet().stream()
                                    .map(study -> study.source() + ".")
                                    .collect(Collectors.joining(" ")),
                    List.of(),
                    findings.values().stream()
                            .flatMap(found -> found.parts().stream())
                            .toList());
        }
        List<Page.Part> parts = new ArrayList<>(
                List.of(Page.Part.of("How claims are judged", Claim.RULES, List.of(tally()), List.of())));
        findings.forEach((study, found) -> {
            parts.add(Page.Part.of(
                    Spelling.word(study),
                    study.source() + ". Measured values are means, with their range over the replications.",
                    List.of(new TextTable(
                            List.of("Claim", "Published", "Measured", "Verdict", "Reason"),
                            found.claims().stream()
                                    .map(claim -> List.of(
                                            claim.claim(),
                                            claim.published(),
                                            claim.measured(),
                                            claim.verdict().text(),
                                            claim.reason()))
                                    .toList(),
                            5)),
                    List.of()));
            parts.addAll(found.parts());
        });
        String lead = (quick ? "A shortened run, whose verdicts are not to be quoted. " : "") + "Of "
                + Spelling.count(all.size(), "claim") + ", " + count(all, Claim.Verdict.REPRODUCED)
                + " are reproduced, " + count(all, Claim.Verdict.NOT_REPRODUCED) + " are not, and "
                + count(all, Claim.Verdict.INCONSISTENT) + " are inconsistent in their source.";
        return new Page(quick ? "Reproduction (shortened run)" : "Reproduction", lead, List.of(), parts);
    }

    /** How many claims of each study got each verdict. */
    private TextTable tally() {
        return new TextTable(
                Stream.concat(
                                Stream.of("Study"),
                                Stream.of(Claim.Verdict.values()).map(Claim.Verdict::text))
                        .toList(),
                findings.entrySet().stream()
                        .map(entry -> Stream.concat(
                                        Stream.of(Spelling.word(entry.getKey())),
                                        Stream.of(Claim.Verdict.values())
                                                .map(verdict -> Long.toString(
                                                        count(entry.getValue().claims(), verdict))))
                                .toList())
                        .toList(),
                1);
    }

    public void writeClaims(Csv csv) throws IOException {
        csv.row(List.of("claim", "published", "measured", "verdict", "reason", "study", "run"));
        for (Map.Entry<Study, Study.Findings> entry : findings.entrySet()) {
            for (Claim claim : entry.getValue().claims()) {
                csv.row(List.of(
                        claim.claim(),
                        claim.published(),
                        claim.measured(),
                        claim.verdict().text(),
                        claim.reason(),
                        Spelling.word(entry.getKey()),
                        quick ? "shortened" : "full"));
            }
        }
    }

    private static long count(List<Claim> claims, Claim.Verdict verdict) {
        return claims.stream().filter(claim -> claim.verdict() == verdict).count();
    }
}
