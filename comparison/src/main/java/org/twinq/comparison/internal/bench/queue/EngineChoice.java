package org.twinq.comparison.internal.bench.queue;

import java.util.List;
import org.twinq.comparison.internal.bench.Engine;
import org.twinq.comparison.internal.bench.Sources;
import org.twinq.config.internal.Section;
import org.twinq.core.internal.text.Noted;
import org.twinq.traffic.stream.Flow;

/** The packet engine that suits a scenario's sources and models. */
final class EngineChoice {
    private EngineChoice() {}

    static Noted<Engine> of(Section scenario, Sources sources, Noted<List<ConfiguredModel>> models) {
        List<ConfiguredModel> compared = models.value();
        Engine written = scenario.get(Engine.KEY);
        List<Flow> flows = sources.flows();
        boolean looksInside = compared.stream().anyMatch(ConfiguredModel::needsSignature);
        if (written == Engine.LINDLEY
                && flows.stream().anyMatch(flow -> flow.transport().isPresent())) {
            throw scenario.reject(
                    Engine.KEY,
                    "lindley cannot run a transport, because TCP reacts to the delay and loss of earlier packets; use dsol");
        }
        Noted<Engine> chosen = Noted.of(written);
        if (flows.stream().anyMatch(flow -> flow.scale() != 1)) {
            if (written != Engine.NONE) {
                throw scenario.reject(
                        Engine.KEY,
                        "a source's scale multiplies its rates and leaves it without packets; set engine: none, or raise its users instead");
            }
            if (looksInside) {
                throw scenario.reject(
                        ModelKeys.COMPARE,
                        "a signature cannot describe a source with a scale; raise its users instead");
            }
        } else if (written != Engine.NONE && looksInside && flows.stream().anyMatch(Flow::holdsRates)) {
            // Packets that are made from rates are evenly spaced, and would be a false truth for a model that looks
            // inside a bin.
            chosen = scenario.isWritten(Engine.KEY)
                    ? Noted.of(
                            written,
                            "Packets that are made from a rate series have no bursts, so they are no reference for a model with a signature. Ignore that model's errors here.")
                    : Noted.of(Engine.NONE);
        }
        if (chosen.value() == Engine.NONE && compared.isEmpty()) {
            throw scenario.reject(
                    Engine.KEY,
                    ("is none, and no model is compared, so nothing would run. " + String.join(" ", models.notes()))
                            .strip());
        }
        return chosen;
    }
}
