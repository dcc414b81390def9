package org.example.library;

import java.util.Map;
import org.twinq.comparison.Comparison;
import org.twinq.comparison.Scenario;
import org.twinq.comparison.result.ErrorMetrics;
import org.twinq.comparison.result.Results;
import org.twinq.comparison.result.Scope;
import org.twinq.comparison.result.Subject;

/** Builds the illustrative example of Coltraro's thesis, runs it, and reads its errors and queues. */
public final class ThesisInCode {
    private ThesisInCode() {}

    public static void main(String[] args) {
        Scenario scenario = Scenario.builder()
                .duration(2 * 86_400)
                .dt(60)
                .source("video", 10, Map.of("interuse", "38.3min"))
                .link(11.33e6)
                .compare("logistic")
                .set("engine", "lindley")
                .build();
        Results results = Comparison.create().run(scenario);

        Scope link = Scope.link("link");
        ErrorMetrics errors = results.firstPoint().errors(link, "logistic");
        System.out.printf("Error relative to the maximum: %.3f%%%n", 100 * errors.errorRelativeToMax());
        System.out.printf("Maximum occupancy error:       %.3f%%%n", 100 * errors.maxOccupancyError());
        System.out.printf("Mean outflow error:            %.3f%%%n", 100 * errors.meanRelativeOutflowError());
        System.out.printf("Global outflow error:          %.3f%%%n", 100 * errors.globalRelativeError());

        double[] packets = results.series(link, Subject.PACKETS).queue();
        double[] logistic = results.series(link, Subject.model("logistic")).queue();
        int peak = 0;
        for (int bin = 0; bin < packets.length; bin++) {
            peak = packets[bin] > packets[peak] ? bin : peak;
        }
        System.out.printf(
                "At %.0f s the packets' queue peaks at %.0f Mb, and the logistic queue holds %.0f Mb.%n",
                results.times()[peak], packets[peak] / 1e6, logistic[peak] / 1e6);
    }
}
