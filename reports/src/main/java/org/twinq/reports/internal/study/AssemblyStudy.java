package org.twinq.reports.internal.study;

import java.util.List;
import org.twinq.comparison.internal.bench.assembly.AssemblyExperiment;
import org.twinq.comparison.internal.plot.Chart;
import org.twinq.comparison.result.Estimate;
import org.twinq.comparison.result.Measure;
import org.twinq.comparison.result.Metric;
import org.twinq.comparison.result.Subject;

/** The diffusion model of Kuaban et al. against a simulated edge node. */
final class AssemblyStudy {
    private static final Subject PUBLISHED = Subject.model("published");
    private static final Subject DIFFUSION = Subject.model("diffusion");
    private static final String SHORTENED = "duration=60s";
    private static final String NOT_CAIDA =
            "Their CAIDA trace is not freely available and is not the one used: this traffic is synthetic, with heavy-tailed bursts.";

    private AssemblyStudy() {}

    static Study.Findings run(StudyRunner runner) {
        StudyRunner.Outcome poisson = runner.run("assembly-poisson", SHORTENED);
        StudyRunner.Outcome bursty = runner.run("assembly-bursty", SHORTENED);
        StudyRunner.Outcome sizeOnly = runner.run(
                "assembly-size-only",
                "studies/assembly-poisson",
                List.of("deadline=none", "title=Poisson arrivals, sent by size alone"),
                SHORTENED);
        StudyRunner.Outcome timeOnly = runner.run(
                "assembly-deadline-only",
                "studies/assembly-poisson",
                List.of(
                        "container=unlimited",
                        "traffic.0.packet_size={distribution: uniform, min: 64B, max: 1500B}",
                        "title=Poisson arrivals, sent by deadline alone"),
                SHORTENED);
        return new Study.Findings(
                claims(poisson, bursty, sizeOnly),
                List.of(
                        poisson.part("", List.of(chart(poisson, 0, "kuaban-figure-1", "Like their figure 1. "))),
                        bursty.part(
                                NOT_CAIDA,
                                List.of(
                                        chart(bursty, 0, "kuaban-figure-2", "Like their figure 2. "),
                                        chart(bursty, 1, "kuaban-figure-3", "Like their figure 3. "))),
                        sizeOnly.part("", List.of(chart(sizeOnly, 0, "assembly-size-only", ""))),
                        timeOnly.part("", List.of(chart(timeOnly, 1, "assembly-deadline-only", "")))));
    }

    private static Chart chart(StudyRunner.Outcome outcome, int index, String name, String prefix) {
        Chart chart = outcome.charts().get(index);
        return chart.titled(name, prefix + chart.caption());
    }

    private static List<Claim> claims(
            StudyRunner.Outcome poisson, StudyRunner.Outcome bursty, StudyRunner.Outcome sizeOnly) {
        Estimate calm = poisson.get(Subject.PACKETS, AssemblyExperiment.DEADLINE_SHARE);
        Estimate rough = bursty.get(Subject.PACKETS, AssemblyExperiment.DEADLINE_SHARE);
        double printed =
                poisson.get(PUBLISHED, AssemblyExperiment.PRINTED_SHARE).mean();
        double integrated =
                poisson.get(PUBLISHED, AssemblyExperiment.DEADLINE_SHARE).mean();
        return List.of(
                Claim.number(
                                "Section 4: the standard deviation of the filling time, by the variance of count times size",
                                Measure.TIME.format(sizeOnly.get(PUBLISHED, AssemblyExperiment.SD_INTERVAL)
                                        .mean()),
                                Measure.TIME,
                                sizeOnly.get(Subject.PACKETS, AssemblyExperiment.SD_INTERVAL))
                        .noting("the variance of a compound sum gives "
                                + Measure.TIME.format(sizeOnly.get(DIFFUSION, AssemblyExperiment.SD_INTERVAL)
                                        .mean())),
                Claim.number(
                        "Section 5: without a deadline, containers leave full",
                        "10000 B",
                        Measure.SIZE,
                        sizeOnly.get(Subject.PACKETS, AssemblyExperiment.MEAN_FILL)),
                Claim.holds(
                                "Equation 6 is the probability of leaving at the deadline",
                                Measure.NUMBER.format(printed),
                                Claim.show(calm, Measure.FRACTION),
                                Math.abs(printed - calm.mean()) < 0.05,
                                "threshold: within 5 points")
                        .unlessContradicted(
                                printed,
                                integrated,
                                "the integral of their equation 4, which it should equal, is "
                                        + Measure.NUMBER.format(integrated)),
                reasonable(
                        "Figure 1: the model fits the interval under Poisson traffic",
                        poisson,
                        AssemblyExperiment.INTERVAL_DISTANCE),
                reasonable(
                                "Figure 2: the model fits the interval under bursty traffic",
                                bursty,
                                AssemblyExperiment.INTERVAL_DISTANCE)
                        .noting("not their trace"),
                reasonable(
                                "Figure 3: the model fits the fill under bursty traffic",
                                bursty,
                                AssemblyExperiment.FILL_DISTANCE)
                        .noting("not their trace"),
                Claim.holds(
                        "Section 5: the deadline matters more under bursty traffic",
                        "yes",
                        Claim.show(rough, Measure.FRACTION) + " against " + Claim.show(calm, Measure.FRACTION),
                        rough.min() > calm.max(),
                        "must hold in every run, at the same mean rate; not their trace"));
    }

    private static Claim reasonable(String claim, StudyRunner.Outcome outcome, Metric distance) {
        Estimate published = outcome.get(PUBLISHED, distance);
        return Claim.holds(
                claim,
                "reasonably",
                "distance " + Claim.show(published, Measure.NUMBER),
                published.mean() < 0.1,
                "threshold: a Kolmogorov-Smirnov distance under 0.1; the corrected model has "
                        + Measure.NUMBER.format(outcome.get(DIFFUSION, distance).mean(), 2));
    }
}
