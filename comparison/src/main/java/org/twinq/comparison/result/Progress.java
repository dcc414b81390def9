package org.twinq.comparison.result;

/** Hears how far a scenario has got, from one thread at a time. */
@FunctionalInterface
public interface Progress {
    Progress SILENT = (stage, fraction, finished, runs) -> {};

    /**
     * @param stage what the run that was last heard of is doing, or empty
     * @param fraction of the work that was still to do at the start
     * @param finished runs, those kept from before included
     */
    void update(String stage, double fraction, int finished, int runs);

    /** Takes a sentence on what the work will take. It depends on the machine, so it is no part of the results. */
    default void note(String sentence) {}
}
