package org.twinq.reports.internal.study;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.twinq.comparison.result.Estimate;
import org.twinq.comparison.result.Measure;

/** A statement of a paper beside what twinq measures. The factories are the rules, and no verdict is set by hand. */
record Claim(String claim, String published, String measured, Verdict verdict, String reason) {
    enum Verdict {
        REPRODUCED("reproduced"),
        NOT_REPRODUCED("not reproduced"),
        INCONSISTENT("inconsistent in the source");

        private final String text;

        Verdict(String text) {
            this.text = text;
        }

        String text() {
            return text;
        }
    }

    static final String RULES =
            "A published number is one random run. It is reproduced if it lies, to within its printed digits, in the 95% prediction interval of a single run, taken on a log scale from our replications. A number given as approximate is reproduced within 10% of our mean. A trend is reproduced if the 95% confidence interval of its slope has the stated sign. Other statements are held to the threshold in their reason. A claim is inconsistent in the source if the source's own numbers miss it by over 10%.";

    private static final double ABOUT = 0.1;

    /** A number that the paper measured in one run, as printed there. */
    static Claim number(String claim, String printed, Measure measure, Estimate ours) {
        double value = measure.dimension().parse(printed);
        double halfDigit = value * 0.5 / Double.parseDouble(printed.replaceAll("[^\\d.].*|\\.", ""));
        Estimate logs = new Estimate(Arrays.stream(ours.values()).map(Math::log).toArray());
        double reach = logs.spread(0.975) * Math.sqrt(1 + 1.0 / logs.defined().length);
        if (Double.isNaN(reach)) {
            return about(claim, printed, measure, ours);
        }
        double low = Math.exp(logs.mean() - reach);
        double high = Math.exp(logs.mean() + reach);
        boolean inside = value + halfDigit >= low && value - halfDigit <= high;
        return holds(
                claim,
                printed,
                show(ours, measure),
                inside,
                (inside ? "inside" : "outside") + " the range of a single run, " + measure.format(low) + " to "
                        + measure.format(high));
    }

    /** A number that the paper gives as approximate. */
    static Claim about(String claim, String printed, Measure measure, Estimate ours) {
        boolean near = isNear(measure.dimension().parse(printed), ours.mean());
        return holds(claim, printed, show(ours, measure), near, (near ? "within" : "not within") + " 10% of our mean");
    }

    /** A quantity that is said to rise or fall along a sweep. Each replication gives one slope. */
    static Claim trend(String claim, boolean rises, Measure measure, double[] x, List<Estimate> along) {
        Estimate slopes = new Estimate(IntStream.range(0, along.get(0).values().length)
                .mapToDouble(run -> {
                    SimpleRegression line = new SimpleRegression();
                    IntStream.range(0, x.length)
                            .filter(i -> Double.isFinite(along.get(i).values()[run]))
                            .forEach(i -> line.addData(x[i], along.get(i).values()[run]));
                    return line.getSlope() * (x[x.length - 1] - x[0]);
                })
                .toArray());
        return holds(
                claim,
                rises ? "rises" : "falls",
                measure.format(along.get(0).mean()) + " to "
                        + measure.format(along.get(along.size() - 1).mean()),
                (rises ? slopes.mean() : -slopes.mean()) > slopes.margin(),
                "the fitted line changes by " + slopes.format(measure) + " over the sweep");
    }

    /** @param reason names the threshold */
    static Claim holds(String claim, String published, String measured, boolean condition, String reason) {
        return new Claim(claim, published, measured, condition ? Verdict.REPRODUCED : Verdict.NOT_REPRODUCED, reason);
    }

    /** This claim, unless the source's other numbers imply a value that is not about the stated one. */
    Claim unlessContradicted(double stated, double implied, String how) {
        return isNear(stated, implied) ? this : new Claim(claim, published, measured, Verdict.INCONSISTENT, how);
    }

    Claim noting(String remark) {
        return new Claim(claim, published, measured, verdict, reason + "; " + remark);
    }

    /** The mean, and the range over the replications. */
    static String show(Estimate estimate, Measure measure) {
        return measure.format(estimate.mean())
                + (estimate.max() > estimate.min()
                        ? " (" + measure.format(estimate.min()) + " to " + measure.format(estimate.max()) + ")"
                        : "");
    }

    /** Two estimates combined run by run. */
    static Estimate combine(Estimate first, Estimate second, DoubleBinaryOperator how) {
        return new Estimate(IntStream.range(0, first.values().length)
                .mapToDouble(run -> how.applyAsDouble(first.values()[run], second.values()[run]))
                .toArray());
    }

    private static boolean isNear(double stated, double ours) {
        return Math.abs(stated - ours) <= ABOUT * Math.abs(ours);
    }
}
