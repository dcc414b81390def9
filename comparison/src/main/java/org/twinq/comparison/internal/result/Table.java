package org.twinq.comparison.internal.result;

import java.util.List;
import java.util.Optional;
import org.twinq.comparison.result.Scope;
import org.twinq.comparison.result.Subject;

/**
 * Series of one run, saved as {@code name}.csv: the x column, the group's label, then the group's columns.
 *
 * @param groupColumn what the groups are, such as "link"
 */
public record Table(String name, String xColumn, String groupColumn, List<Group> groups) {
    /** What a series is of. */
    public enum Quantity {
        INFLOW("inflow_bps"),
        QUEUE("queue_bits"),
        OUTFLOW("outflow_bps"),
        LATENCY("latency_s"),
        DELAY("delay_s"),
        DELAY_LOW("delay_low_s"),
        DELAY_HIGH("delay_high_s"),
        LOSS("loss_fraction"),
        MEAN_WINDOW("mean_window_segments"),
        FIRST_WINDOW("first_user_window_segments"),
        SHARE("share"),
        PROBABILITY("probability"),
        TAIL("tail"),
        TAIL_MARGIN("ci95");

        private final String key;

        Quantity(String key) {
            this.key = key;
        }
    }

    /** @param values empty where there are none, as for the packets of a run without any */
    public record Column(Subject subject, Quantity quantity, double[] values) {
        public static Column absent(Subject subject, Quantity quantity) {
            return new Column(subject, quantity, new double[0]);
        }

        public String heading() {
            return subject.equals(Subject.TRAFFIC) ? quantity.key : subject.name() + "_" + quantity.key;
        }
    }

    /** @param columns a file has those of all groups */
    public record Group(Scope scope, String label, double[] x, List<Column> columns) {
        public Optional<double[]> find(Subject subject, Quantity quantity) {
            return columns.stream()
                    .filter(column -> column.subject().equals(subject)
                            && column.quantity() == quantity
                            && column.values().length > 0)
                    .map(Column::values)
                    .findFirst();
        }

        public double[] column(Subject subject, Quantity quantity) {
            return find(subject, quantity).orElseThrow();
        }
    }

    public Group group(Scope scope) {
        return groups.stream()
                .filter(group -> group.scope().equals(scope))
                .findFirst()
                .orElseThrow();
    }
}
