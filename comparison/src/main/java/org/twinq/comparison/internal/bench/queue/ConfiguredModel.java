package org.twinq.comparison.internal.bench.queue;

import java.util.Optional;
import java.util.stream.Stream;
import org.twinq.comparison.result.Subject;
import org.twinq.config.Model;
import org.twinq.config.internal.Section;
import org.twinq.core.Dimension;
import org.twinq.core.Link;
import org.twinq.core.internal.text.Spelling;
import org.twinq.fluid.LinkLoad;
import org.twinq.fluid.LinkModel;
import org.twinq.fluid.solver.TcpFluid;
import org.twinq.traffic.Bulk;
import org.twinq.traffic.signature.Signature;
import org.twinq.traffic.stream.Dispersion;
import org.twinq.traffic.stream.Flow;
import org.twinq.traffic.stream.Workload;

/**
 * A fluid model with its settings and step, under the name that its results carry.
 *
 * @param model a {@link LinkModel}, which is given the offered traffic in bins, or {@link TcpFluid}, which is not
 */
public record ConfiguredModel(String name, Model model, Section settings, double dt) {
    /** The seconds that slow start and its losses take on a usual path. */
    private static final double SLOW_START = 5;

    /** The model, if it is one that takes bins. */
    public Optional<LinkModel> ofBins() {
        return model instanceof LinkModel binned ? Optional.of(binned) : Optional.empty();
    }

    /** Why it cannot represent a workload, as a clause that starts with its name. */
    Optional<String> obstacle(Workload workload) {
        Optional<String> reason = model instanceof TcpFluid tcp
                ? tcp.obstacle(workload)
                : Stream.concat(
                                workload.flows().stream()
                                        .filter(Flow::isBulk)
                                        .map(flow -> "needs the traffic that is offered, and the bulk flow "
                                                + Spelling.quote(flow.name()) + " has none of its own"),
                                workload.network().links().stream()
                                        .flatMap(link -> ofBins().orElseThrow().obstacle(link).stream()))
                        .findFirst();
        return reason.map(words -> name + " " + words);
    }

    /** A warning if the model is judged on the time in which bulk users start. */
    Optional<String> doubt(Workload workload, double warmup) {
        double settled = workload.flows().stream()
                .filter(flow -> flow.users() > 0)
                .mapToDouble(flow -> flow.traffic() instanceof Bulk bulk ? bulk.startWithin() + SLOW_START : 0)
                .max()
                .orElse(0);
        return Optional.of(
                        "The results include the slow start of bulk users, in which the throughput, delay and loss of "
                                + name + " can be far off. A warmup of " + Dimension.TIME.format(settled)
                                + " or more leaves it out.")
                .filter(note -> model instanceof TcpFluid && warmup < settled);
    }

    /** Opens the model on a link with this inflow, so that it refuses either before any run. */
    void requireUsable(Link link, double capacity, double inflow) {
        LinkLoad load = LinkLoad.of(link, capacity, inflow)
                .withPeakInflow(inflow)
                .withDispersion(Dispersion.NONE)
                .withMisfit(trial -> 0);
        if (!measuresSignature()) {
            ofBins().ifPresent(binned ->
                    binned.open(settings, signature().map(load::withSignature).orElse(load)));
        }
    }

    public Subject subject() {
        return Subject.model(name);
    }

    boolean isFitted() {
        return model instanceof LinkModel binned && binned.isFitted(settings);
    }

    boolean needsDispersion() {
        return model instanceof LinkModel binned && binned.needsDispersion(settings);
    }

    /** The one that its settings name. */
    Optional<Signature> signature() {
        return ofBins().flatMap(binned -> binned.signature(settings)).filter(own -> needsSignature());
    }

    boolean measuresSignature() {
        return needsSignature() && signature().isEmpty();
    }

    /** Whether it looks inside a bin by a signature, from its settings or from the warm-up. */
    public boolean needsSignature() {
        return model instanceof LinkModel binned && binned.needsSignature(settings);
    }
}
