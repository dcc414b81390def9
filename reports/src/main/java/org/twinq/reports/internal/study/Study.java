package org.twinq.reports.internal.study;

import java.util.EnumSet;
import java.util.List;
import java.util.function.Function;
import org.twinq.reports.internal.page.Page;

/** What {@code twinq reproduce} can do. */
public enum Study {
    THESIS(
            Study.THESIS_TITLE + ", chapters 3 to 5",
            ThesisStudy::run,
            "thesis-{example,tables,one-user,loads,dt}",
            "figure-[345].[0-9]*",
            "*error-against-dt"),
    CASE_STUDY(
            Study.THESIS_TITLE + ", chapter 6",
            CaseStudy::run,
            "case-study{,-scaled,-scaled-priority,-window,-crowd-*}",
            "figure-6.[34]{,-inferred}",
            "{case-study,scaled,scaled-priority,window}-{topology,latency,crowds,queue-*}"),
    BUFFER_TAILS("V. G. Kulkarni, Queueing analysis of network traffic", TailStudy::run, "tails-*", "tails-*"),
    PACKET_ASSEMBLY(
            "Kuaban, Anyam, Czachórski and Rataj, Performance of a buffer between electronic and all-optical networks",
            AssemblyStudy::run,
            "assembly-*",
            "kuaban-figure-*",
            "assembly-*-only"),
    SHARED_BUFFER(
            "Vitali, Kocarev, Rovatti and Setti, A queue model for complex networks with adaptive traffic",
            RouterStudy::run,
            "shared-buffer*",
            "vitali-figure-*"),
    MODEL_GUIDE("Every fluid model of twinq on four kinds of traffic", ModelGuide::run, "models-*"),
    DELAY_GUIDE(
            "The delay and loss that multiscale predicts, on five kinds of traffic and in a network",
            DelayGuide::run,
            "delay-*"),
    TCP(
            "A fluid model of TCP, after Misra, Gong and Towsley, against packets, and the open-loop models on video over TCP",
            TcpStudy::run,
            "tcp-*",
            "tcp-*");

    /**
     * What a study found.
     *
     * @param figures those of its paper, in their order
     * @param parts what it shows beyond those
     */
    record Findings(List<PaperFigure> figures, List<Claim> claims, List<Page.Part> parts) {}

    static final String THESIS_TITLE =
            "F. Coltraro, A logistic queue model for network traffic modeling and simulation";

    /** The numbers of the thesis's figures that can be drawn by themselves. */
    public static final List<String> THESIS_FIGURES = ThesisStudy.figureNumbers();

    public static final List<Study> PAPERS =
            List.copyOf(EnumSet.complementOf(EnumSet.of(MODEL_GUIDE, DELAY_GUIDE, TCP)));

    private final String source;

    @SuppressWarnings("ImmutableEnumChecker") // References to static methods.
    private final Function<StudyRunner, Findings> method;

    private final String folders;

    @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list.
    private final List<String> figures;

    /** The folders of its scenarios and the names of its figures are globs. */
    Study(String source, Function<StudyRunner, Findings> method, String folders, String... figures) {
        this.folders = folders;
        this.figures = List.of(figures);
        this.source = source;
        this.method = method;
    }

    /** A glob for the results of its scenarios. */
    public String resultFiles() {
        return folders + "/{summary.json,timing.json,report.json,scenario.yaml,*.csv}";
    }

    public List<String> figures() {
        return figures;
    }

    /** As a citation has them, where its paper has figures. */
    String authors() {
        return this == PACKET_ASSEMBLY ? "Kuaban et al." : this == SHARED_BUFFER ? "Vitali et al." : "Coltraro";
    }

    String source() {
        return source;
    }

    Findings run(StudyRunner runner) {
        return method.apply(runner);
    }
}
