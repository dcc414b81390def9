package org.twinq.reports.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.twinq.comparison.internal.bench.tails.TailExperiment;
import org.twinq.comparison.internal.plot.Chart;
import org.twinq.comparison.result.Estimate;
import org.twinq.comparison.result.Measure;
import org.twinq.comparison.result.Metric;
import org.twinq.comparison.result.QueueMetrics;
import org.twinq.comparison.result.Subject;
import org.twinq.reports.internal.page.Page;
import org.twinq.traffic.MarkovSource;

/** Kulkarni's formulas against simulated buffers. */
final class TailStudy {
    private static final Subject THEORY = TailExperiment.THEORY;
    private static final String[] SHORTENED = {"duration=40min", "replications=2", "overflow=0.05"};

    private TailStudy() {}

    static Study.Findings run(StudyRunner runner) {
        StudyRunner.Outcome onOff = runner.run("tails-on-off", SHORTENED);
        StudyRunner.Outcome ten = runner.run("tails-ten-sources", SHORTENED);
        StudyRunner.Outcome level = runner.run("tails-markov", SHORTENED);
        StudyRunner.Outcome regular = runner.run("tails-regular", SHORTENED);
        StudyRunner.Outcome brownian = runner.run("tails-brownian", SHORTENED);
        StudyRunner.Outcome similar = runner.run("tails-self-similar", SHORTENED);
        double highest = Stream.of(onOff, ten, level, regular)
                .mapToDouble(outcome ->
                        outcome.get(THEORY, TailExperiment.BOUND_RATIO).max())
                .max()
                .orElseThrow();
        Estimate path = onOff.get(TailExperiment.SAMPLE_PATH, QueueMetrics.ERROR_RELATIVE_TO_MAX);
        Estimate slowdown = similar.get(Subject.PACKETS, TailExperiment.SLOWDOWN);
        List<Claim> claims = new ArrayList<>(onOffClaims(onOff));
        claims.addAll(List.of(
                Claim.holds(
                        "The sample-path solution gives the buffer's content",
                        "exact",
                        Claim.show(path, Measure.FRACTION),
                        path.mean() < 0.01,
                        "threshold: under 1% of the maximum, from bins of input"),
                agrees("Example 2: 1 / decay rate for ten on-off sources", ten, TailExperiment.DECAY_LENGTH),
                agrees(
                        "Example 2: 1 / decay rate for a chain with a state at the capacity",
                        level,
                        TailExperiment.DECAY_LENGTH),
                Claim.holds(
                        "Example 2: P(X > x) is at most exp(-decay x)",
                        "for every chain",
                        "up to " + Measure.NUMBER.format(highest) + " times that",
                        highest <= 1,
                        "must hold for the exact tails of the four chains here"),
                agrees("Example 3: 1 / decay rate for a Brownian source", brownian, TailExperiment.DECAY_LENGTH),
                Claim.holds(
                        "Long-range dependence gives tails that are not exponential",
                        "yes",
                        "the decay slows by " + Claim.show(slowdown, Measure.NUMBER),
                        slowdown.mean() > 1.5,
                        "threshold: by over a factor of 1.5 from the upper half of the tail to the lower; the on-off source gives "
                                + Measure.NUMBER.format(onOff.get(Subject.PACKETS, TailExperiment.SLOWDOWN)
                                        .mean()))));
        return new Study.Findings(
                claims,
                Stream.of(onOff, ten, level, regular, brownian, similar)
                        .map(TailStudy::part)
                        .toList());
    }

    private static List<Claim> onOffClaims(StudyRunner.Outcome outcome) {
        TailExperiment experiment = outcome.experiment(TailExperiment.class);
        MarkovSource source = experiment.chains().get(0).source();
        double capacity = experiment.workload().network().links().get(0).capacity(0, 1);
        double peak = source.rate(1);
        double alpha = source.transition(1, 0);
        double beta = source.transition(0, 1);
        double mean = peak * beta / (alpha + beta);
        double byMatrix = peak * alpha / (alpha + beta);
        double needed =
                Math.log(mean / capacity / experiment.overflow()) / (alpha / (peak - capacity) - beta / capacity);
        return List.of(
                Claim.about(
                                "Example 1: the mean rate is r beta / (alpha + beta)",
                                Measure.RATE.format(mean),
                                Measure.RATE,
                                new Estimate(new double[] {source.meanRate()}))
                        .unlessContradicted(
                                mean,
                                byMatrix,
                                "its generator matrix swaps on and off, and gives " + Measure.RATE.format(byMatrix)),
                Claim.number(
                        "Example 1: the buffer needed, by P(X > x) = (m / c) exp(-decay x)",
                        Measure.SIZE.format(needed, 4),
                        Measure.SIZE,
                        outcome.get(Subject.PACKETS, TailExperiment.BUFFER_NEEDED)));
    }

    private static Claim agrees(String claim, StudyRunner.Outcome outcome, Metric metric) {
        return Claim.number(
                claim,
                metric.measure().format(outcome.get(THEORY, metric).mean(), 4),
                metric.measure(),
                outcome.get(Subject.PACKETS, metric));
    }

    private static Page.Part part(StudyRunner.Outcome outcome) {
        Chart chart = outcome.charts().get(0);
        return outcome.part(outcome.results().headline(), List.of(chart.titled(outcome.name(), chart.caption())));
    }
}
