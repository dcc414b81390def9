package org.twinq.comparison.internal.output;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.twinq.comparison.internal.format.Json;
import org.twinq.comparison.internal.result.Replications;
import org.twinq.comparison.internal.result.SweepResult;
import org.twinq.comparison.result.Estimate;
import org.twinq.comparison.result.Scope;
import org.twinq.comparison.result.Subject;

/** The tree of {@code summary.json}. */
public final class SummaryJson {
    public static final int VERSION = 1;

    private SummaryJson() {}

    public static ObjectNode of(SweepResult results) {
        ObjectNode root = Json.MAPPER.createObjectNode().put("version", VERSION);
        ArrayNode runs = root.putArray("runs");
        for (Replications point : results.points()) {
            for (Replications.Run run : point.runs()) {
                ObjectNode node = runs.addObject().put("seed", run.seed());
                node.set("point", swept(point));
                run.result()
                        .measurements()
                        .forEach(measurement -> holder(node, measurement.scope(), measurement.subject())
                                .set(measurement.metric().key(), Json.number(measurement.value())));
            }
        }
        if (results.firstPoint().runs().size() > 1) {
            ArrayNode means = root.putArray("means");
            for (Replications point : results.points()) {
                ObjectNode node = means.addObject();
                node.set("point", swept(point));
                point.estimates()
                        .forEach((topic, estimate) -> holder(node, topic.scope(), topic.subject())
                                .set(topic.metric().key(), statistics(estimate)));
            }
        }
        return root;
    }

    static ObjectNode swept(Replications point) {
        ObjectNode swept = Json.MAPPER.createObjectNode();
        point.swept().forEach(swept::put);
        return swept;
    }

    private static ObjectNode statistics(Estimate estimate) {
        ObjectNode node = Json.MAPPER.createObjectNode();
        node.set("mean", Json.number(estimate.mean()));
        node.set("ci95", Json.number(estimate.margin()));
        return node.put("runs", estimate.defined().length);
    }

    private static ObjectNode holder(ObjectNode run, Scope scope, Subject subject) {
        ObjectNode node = run;
        if (scope.equals(Scope.OVERALL)) {
            node = node.withObjectProperty(scope.kind());
        }
        for (Scope.Part part : scope.parts()) {
            node = node.withObjectProperty(part.level().plural()).withObjectProperty(part.name());
        }
        if (subject.equals(Subject.TRAFFIC)) {
            return node;
        }
        if (subject.equals(Subject.PACKETS)) {
            return node.withObjectProperty(subject.name());
        }
        if (!node.has(Subject.PACKETS.name())) {
            node.putNull(Subject.PACKETS.name());
        }
        return node.withObjectProperty("models").withObjectProperty(subject.name());
    }
}
