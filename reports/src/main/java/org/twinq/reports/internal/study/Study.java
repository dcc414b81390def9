package org.twinq.reports.internal.study;

import java.util.EnumSet;
import java.util.List;
import java.util.function.Function;
import org.twinq.reports.internal.page.Page;

/** What {@code twinq reproduce} can do. */
public enum Study {
    THESIS(
            "F. Coltraro, A logistic queue model for network traffic modeling and simulation, chapters 3 to 5",
            ThesisStudy::run),
    CASE_STUDY("The same thesis, chapter 6", CaseStudy::run),
    BUFFER_TAILS("V. G. Kulkarni, Queueing analysis of network traffic", TailStudy::run),
    PACKET_ASSEMBLY(
            "Kuaban, Anyam, Czachórski and Rataj, Performance of a buffer between electronic and all-optical networks",
            AssemblyStudy::run),
    SHARED_BUFFER(
            "Vitali, Kocarev, Rovatti and Setti, A queue model for complex networks with adaptive traffic",
            RouterStudy::run),
    MODEL_GUIDE("Every fluid model of twinq on four kinds of traffic", ModelGuide::run);

    /** What a study found. */
    record Findings(List<Claim> claims, List<Page.Part> parts) {}

    public static final List<Study> PAPERS = List.copyOf(EnumSet.complementOf(EnumSet.of(MODEL_GUIDE)));

    private final String source;

    @SuppressWarnings("ImmutableEnumChecker") // References to static methods.
    private final Function<Lab, Findings> method;

    Study(String source, Function<Lab, Findings> method) {
        this.source = source;
        this.method = method;
    }

    String source() {
        return source;
    }

    Findings run(Lab lab) {
        return method.apply(lab);
    }
}
