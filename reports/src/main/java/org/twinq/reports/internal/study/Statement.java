package org.twinq.reports.internal.study;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.twinq.comparison.result.Estimate;
import org.twinq.comparison.result.Measure;

/**
 * What a paper says, and the rules by which it can be judged. A study picks the rule, and the rule gives the verdict.
 *
 * @param section where the paper says it
 * @param says in our own words
 * @param figures the numbers of the paper's figures that it bears on
 */
record Statement(String section, String title, String says, List<String> figures) {
    static final String RULES =
            "A published number is one random run. It is reproduced if it lies, to within its printed digits, in the 95% prediction interval of a single run, taken on a log scale from our replications. A formula is tested in the same way, by its value for our parameters. A number given as approximate is reproduced if our mean rounds to it or is within 10%. A trend is reproduced if the 95% confidence interval of its slope has the stated sign. Where the source gives no number, the statement is tested against a control that its reason names, with 95% confidence. A claim is inconsistent in the source if the source's own numbers miss it by over 10%. It is not comparable if it rests on software, a machine or data that we do not have, and by construction if our scenario was set to give it. Those two count neither for nor against the paper.";

    private static final double ABOUT = 0.1;

    static Statement of(String section, String title, String says, String... figures) {
        return new Statement(section, title, says, List.of(figures));
    }

    String label() {
        return section + (Character.isDigit(section.charAt(0)) ? " " : ": ") + title;
    }

    /** A number that the paper measured in one run, as printed there. */
    Claim number(String printed, Measure measure, Estimate ours) {
        double value = measure.dimension().parse(printed);
        double halfDigit = halfDigit(printed, measure);
        Estimate logs = new Estimate(Arrays.stream(ours.values()).map(Math::log).toArray());
        double reach = logs.spread(0.975) * Math.sqrt(1 + 1.0 / logs.defined().length);
        if (Double.isNaN(reach)) {
            return about(printed, measure, ours);
        }
        double low = Math.exp(logs.mean() - reach);
        double high = Math.exp(logs.mean() + reach);
        boolean inside = value + halfDigit >= low && value - halfDigit <= high;
        return holds(
                printed,
                Claim.show(ours, measure),
                inside,
                "the published value is " + (inside ? "within its printed digits of" : value > high ? "above" : "below")
                        + " the range of a single run, " + measure.format(low) + " to " + measure.format(high));
    }

    /** A number that the paper gives as approximate. */
    Claim about(String printed, Measure measure, Estimate ours) {
        double value = measure.dimension().parse(printed);
        boolean rounds = Math.abs(value - ours.mean()) <= halfDigit(printed, measure);
        boolean near = isNear(value, ours.mean());
        return holds(
                printed,
                Claim.show(ours, measure),
                near || rounds,
                near ? "within 10% of our mean" : rounds ? "our mean rounds to it" : "not within 10% of our mean");
    }

    /** A quantity that is said to rise or fall along a sweep. */
    Claim trend(boolean rises, Measure measure, double[] x, List<Estimate> along) {
        Estimate changes = changes(x, along);
        return holds(
                rises ? "rises" : "falls",
                measure.format(along.get(0).mean()) + " to "
                        + measure.format(along.get(along.size() - 1).mean()),
                (rises ? changes.mean() : -changes.mean()) > changes.margin(),
                "the fitted line changes by " + changes.format(measure) + " over the sweep");
    }

    /** For each replication, how much a line through its values changes over a sweep. */
    static Estimate changes(double[] x, List<Estimate> along) {
        return new Estimate(IntStream.range(0, along.get(0).values().length)
                .mapToDouble(run -> {
                    SimpleRegression line = new SimpleRegression();
                    IntStream.range(0, x.length)
                            .filter(i -> Double.isFinite(along.get(i).values()[run]))
                            .forEach(i -> line.addData(x[i], along.get(i).values()[run]));
                    return line.getSlope() * (x[x.length - 1] - x[0]);
                })
                .toArray());
    }

    /**
     * A quantity for which the paper gives no number, and that must be below a control's. The two are paired value by
     * value.
     */
    Claim below(String published, Measure measure, Estimate ours, Estimate control, String whose) {
        return beside(published, measure, ours, control, whose, -1);
    }

    /** The same for one that must be above. */
    Claim above(String published, Measure measure, Estimate ours, Estimate control, String whose) {
        return beside(published, measure, ours, control, whose, 1);
    }

    private Claim beside(String published, Measure measure, Estimate ours, Estimate control, String whose, int sign) {
        Estimate lead = Claim.combine(ours, control, (own, other) -> sign * (own - other));
        return holds(
                published,
                Claim.show(ours, measure),
                lead.mean() > lead.margin(),
                "must be " + (sign > 0 ? "above" : "below") + " the " + measure.format(control.mean()) + " of " + whose
                        + (lead.mean() < 0 ? ", and misses that by " : ", and is so by ")
                        + measure.format(Math.abs(lead.mean()), lead.margin()));
    }

    /** @param reason names the condition, which must be the paper's own */
    Claim holds(String published, String measured, boolean condition, String reason) {
        return new Claim(
                this, published, measured, condition ? Claim.Verdict.REPRODUCED : Claim.Verdict.NOT_REPRODUCED, reason);
    }

    Claim notComparable(String published, String measured, String why) {
        return new Claim(this, published, measured, Claim.Verdict.NOT_COMPARABLE, why);
    }

    Claim byConstruction(String published, String measured, String why) {
        return new Claim(this, published, measured, Claim.Verdict.BY_CONSTRUCTION, why);
    }

    static boolean isNear(double stated, double ours) {
        return Math.abs(stated - ours) <= ABOUT * Math.abs(ours);
    }

    private static double halfDigit(String printed, Measure measure) {
        return measure.dimension().parse(printed) * 0.5 / Double.parseDouble(printed.replaceAll("[^\\d.].*|\\.", ""));
    }
}
