package org.twinq.comparison.result;

/**
 * The outcome of one limit, or of one run's comparison with a baseline.
 *
 * @param suite "expect" or "baseline"
 * @param name what was checked, and where
 * @param detail the limit and what was found
 */
public record Check(String suite, String name, boolean passed, String detail) {
    /** All that in one line. */
    public String describe() {
        return (passed ? "ok: " : "MISSED: ") + name + ": " + detail;
    }
}
