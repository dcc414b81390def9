package org.twinq.fluid;

import java.util.Optional;
import org.twinq.config.BadInputException;
import org.twinq.config.Model;
import org.twinq.config.Settings;
import org.twinq.core.Link;
import org.twinq.traffic.signature.Signature;

/**
 * A fluid model of a link, in the most general form. Every built-in model is one. For a model that is just the law of a
 * plain queue, {@link FluidModel} is shorter.
 *
 * <p>Implementations are found by {@link java.util.ServiceLoader}, so they are public and have a public constructor
 * without arguments. All links and runs share the instance, from several threads, so the state belongs in the queue.
 */
public interface LinkModel extends Model {
    /**
     * The queue of one link at the start of one run. twinq also opens one while it checks a scenario, with a rough
     * load, so that a refusal comes before any run.
     *
     * @throws BadInputException if the model cannot represent this link
     */
    FluidQueue open(Settings settings, LinkLoad load);

    /**
     * Why it cannot represent a link, in words that follow its name. It is empty if it can. The default refuses active
     * queue management.
     */
    default Optional<String> obstacle(Link link) {
        return link.aqm().map(aqm -> "cannot represent the " + aqm.name() + " of " + link);
    }

    /** Whether it reads {@link LinkLoad#dispersion()}, which twinq then measures. */
    default boolean needsDispersion(Settings settings) {
        return false;
    }

    /**
     * Whether it calibrates itself by {@link LinkLoad#misfit}. A scenario then has a warm-up, on which no model is
     * judged.
     */
    default boolean isFitted(Settings settings) {
        return false;
    }

    /**
     * Whether it reads {@link LinkLoad#signature()}. Unless {@link #signature} gives one, a scenario measures it on a
     * warm-up, on which no model is judged.
     */
    default boolean needsSignature(Settings settings) {
        return false;
    }

    /** The signature that these settings name, if any. */
    default Optional<Signature> signature(Settings settings) {
        return Optional.empty();
    }

    /**
     * Roughly the seconds that one bin of a link takes to solve. It serves to warn of long runs, and bears on no
     * result.
     */
    default double secondsPerBin(Link link, int classes) {
        return 5e-8;
    }
}
