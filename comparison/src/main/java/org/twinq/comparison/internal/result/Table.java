package org.twinq.comparison.internal.result;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Series of one run, saved as {@code name}.csv: the x column, the group's label, then the group's columns.
 *
 * @param groupColumn what the groups are, such as "link"
 */
public record Table(String name, String xColumn, String groupColumn, List<Group> groups) {
    /** @param columns in the same order in every group; an empty one has no values */
    public record Group(String label, double[] x, Map<String, double[]> columns) {
        public double[] column(String name) {
            return Objects.requireNonNull(columns.get(name), name);
        }
    }

    public Group group(String label) {
        return groups.stream()
                .filter(group -> group.label().equals(label))
                .findFirst()
                .orElseThrow();
    }
}
