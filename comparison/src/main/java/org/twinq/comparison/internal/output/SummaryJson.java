package org.twinq.comparison.internal.output;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.twinq.comparison.internal.format.Json;
import org.twinq.comparison.internal.result.Estimate;
import org.twinq.comparison.internal.result.Place;
import org.twinq.comparison.internal.result.PointResult;
import org.twinq.comparison.internal.result.Reading;
import org.twinq.comparison.internal.result.Results;

/** The tree of {@code summary.json}. */
public final class SummaryJson {
    public static final int VERSION = 1;

    private SummaryJson() {}

    public static ObjectNode of(Results results) {
        ObjectNode root = Json.MAPPER.createObjectNode().put("version", VERSION);
        ArrayNode runs = root.putArray("runs");
        for (PointResult point : results.points()) {
            for (PointResult.Run run : point.runs()) {
                ObjectNode node = runs.addObject().put("seed", run.seed());
                node.set("point", swept(point));
                run.result()
                        .readings()
                        .forEach(reading -> holder(node, reading.place(), reading.subject())
                                .set(reading.metric().key(), Json.number(reading.value())));
            }
        }
        if (results.firstPoint().runs().size() > 1) {
            ArrayNode means = root.putArray("means");
            for (PointResult point : results.points()) {
                ObjectNode node = means.addObject();
                node.set("point", swept(point));
                point.estimates()
                        .forEach((topic, estimate) -> holder(node, topic.place(), topic.subject())
                                .set(topic.metric().key(), statistics(estimate)));
            }
        }
        return root;
    }

    static ObjectNode swept(PointResult point) {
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

    private static ObjectNode holder(ObjectNode run, Place place, String subject) {
        ObjectNode node = run;
        for (String key : place.path()) {
            node = node.withObjectProperty(key);
        }
        if (subject.equals(Reading.PLACE)) {
            return node;
        }
        if (subject.equals(Reading.PACKET)) {
            return node.withObjectProperty(subject);
        }
        if (!node.has(Reading.PACKET)) {
            node.putNull(Reading.PACKET);
        }
        return node.withObjectProperty("models").withObjectProperty(subject);
    }
}
