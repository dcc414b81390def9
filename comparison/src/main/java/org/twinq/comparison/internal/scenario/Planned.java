package org.twinq.comparison.internal.scenario;

/** The public scenario's superclass. It lets twinq's own modules reach the {@link Plan}, which no user can. */
public abstract class Planned {
    private final Plan plan;

    protected Planned(Plan plan) {
        this.plan = plan;
    }

    final Plan plan() {
        return plan;
    }
}
