package org.twinq.comparison.internal.run;

/** Hears how far a scenario has got, from one thread at a time. */
@FunctionalInterface
public interface Progress {
    Progress SILENT = (fraction, finished, runs) -> {};

    /**
     * @param fraction of the work that was still to do at the start
     * @param finished runs, those kept from before included
     */
    void update(double fraction, int finished, int runs);
}
