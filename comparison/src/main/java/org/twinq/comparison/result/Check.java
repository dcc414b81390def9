package org.twinq.comparison.result;

/** The outcome of one limit, or of one run's comparison with a baseline. */
public record Check(String suite, String name, boolean passed, String detail) {
    public String describe() {
        return (passed ? "ok: " : "MISSED: ") + name + ": " + detail;
    }
}
