package org.twinq.comparison;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The logistic model's accuracy on the thesis's traffic. The limits at 53% are the tops of the ranges that an
 * independent prototype gave over ten seeds of two days; here they bound a mean of three such runs. The thesis shows
 * the queue errors falling with the load and the global error staying around 2%, for which 3% is allowed.
 */
class AccuracyBudgetTest {
    @ParameterizedTest
    @CsvSource({"53%,1.97%", "70%,3%", "85%,3%"})
    void staysWithinBudget(String intensity, String globalError) {
        Accuracy.of(Path.of("../examples/thesis.yaml"))
                .set("engine", "lindley")
                .set("replications", "3")
                .set("intensity", intensity)
                .expect("logistic", "error_relative_to_max", "1.63%")
                .expect("logistic", "max_occupancy_error", "8.1%")
                .expect("logistic", "global_relative_error", globalError)
                .expect("logistic-hold", "error_relative_to_max", "0.9%")
                .expectEveryRun("logistic", "max_delay_gap_s", "60s")
                .verify();
    }
}
