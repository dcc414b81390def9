package org.twinq.comparison.internal.run;

import java.util.List;
import org.twinq.comparison.internal.result.RunResult;
import org.twinq.comparison.internal.scenario.Scenario;

/** What spreads runs over processors. A run's result depends on its task alone, so any order and place will do. */
public interface Spreader {
    /** Hears of the tasks, from any thread. */
    interface Listener {
        void advanced(Task task, double fraction);

        void finished(Task task, RunResult result);
    }

    /** Returns once every task has finished, or throws the first failure. */
    void spread(Scenario scenario, List<Task> tasks, Listener listener);
}
