package org.twinq.comparison.result;

/**
 * Hears how far a scenario has got. It is called often, from the threads that do the runs but from one at a time. An
 * exception from it stops the runs.
 */
@FunctionalInterface
public interface Progress {
    /** A listener that does nothing. */
    Progress SILENT = (stage, fraction, finished, runs) -> {};

    /**
     * Takes the state of the work.
     *
     * @param stage what the run that was last heard of is doing, or empty
     * @param fraction of the work that was still to do at the start, from 0 to 1
     * @param finished runs, those found in a cache included
     * @param runs all of them
     */
    void update(String stage, double fraction, int finished, int runs);

    /** Takes a sentence on what the work will take. It depends on the machine, so it is no part of the results. */
    default void note(String sentence) {}
}
