package org.twinq.reports.internal.study;

import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.twinq.comparison.result.Estimate;
import org.twinq.comparison.result.Measure;

/** A statement of a paper beside what twinq measures. The rules that give a verdict are in {@link Statement}. */
record Claim(Statement statement, String published, String measured, Verdict verdict, String reason) {
    enum Verdict {
        REPRODUCED("reproduced"),
        NOT_REPRODUCED("not reproduced"),
        INCONSISTENT("inconsistent in the source"),
        NOT_COMPARABLE("not comparable"),
        BY_CONSTRUCTION("by construction");

        private final String text;

        Verdict(String text) {
            this.text = text;
        }

        String text() {
            return text;
        }

        /** Whether it says anything for or against the paper. */
        boolean counts() {
            return this != NOT_COMPARABLE && this != BY_CONSTRUCTION;
        }
    }

    /** This claim, unless the source's other numbers imply a value that is not about the stated one. */
    Claim unlessContradicted(double stated, double implied, String how) {
        return Statement.isNear(stated, implied)
                ? this
                : new Claim(statement, published, measured, Verdict.INCONSISTENT, how);
    }

    Claim noting(String remark) {
        return new Claim(statement, published, measured, verdict, reason + "; " + remark);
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

    static Estimate exactly(double value) {
        return new Estimate(new double[] {value});
    }
}
