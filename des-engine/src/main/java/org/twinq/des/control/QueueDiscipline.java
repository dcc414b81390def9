package org.twinq.des.control;

import java.util.Map;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.twinq.config.BadInputException;
import org.twinq.config.Model;
import org.twinq.config.Settings;
import org.twinq.config.internal.Catalog;
import org.twinq.core.Aqm;
import org.twinq.core.Link;

/**
 * A kind of active queue management, such as {@code red}. Implementations are found by {@link java.util.ServiceLoader},
 * so they are public and have a public constructor without arguments. All links and runs share the instance, from
 * several threads, so the state belongs in the {@link Controller}.
 *
 * <pre>{@code
 * Link link = Link.of("link", 10e6).withAqm(QueueDiscipline.configure("codel", Map.of("target", "10ms")));
 * }</pre>
 */
public interface QueueDiscipline extends Model {
    /** What becomes of a packet. */
    enum Verdict {
        /** It goes on. */
        PASS,
        /** It is marked if it can carry ECN, and dropped otherwise. */
        SIGNAL,
        /** It is dropped. */
        DROP
    }

    /**
     * The packets that wait in one class of a link. They include neither those in service nor the one that is being
     * judged.
     */
    interface Queue {
        /** The present time, in seconds. */
        double time();

        /** How many packets wait. */
        int packets();

        /** Their total size. */
        double bits();

        /** For how long the link has had nothing to send, which is zero while it is busy. */
        double idleTime();
    }

    /** The state of one queue. */
    interface Controller {
        /** Judges each packet that arrives. One that does not fit the buffer is dropped whatever the verdict. */
        default Verdict onArrival(Queue queue, double bits) {
            return Verdict.PASS;
        }

        /**
         * Judges each packet that is about to be sent. If it is dropped, the next one is judged at the same time.
         *
         * @param sojourn the seconds that it has waited
         */
        default Verdict onDeparture(Queue queue, double bits, double sojourn) {
            return Verdict.PASS;
        }
    }

    /** A discipline with its settings, for {@link Link#withAqm}. */
    record Configured(QueueDiscipline discipline, Settings settings) implements Aqm {
        @Override
        public String name() {
            return discipline.name();
        }

        @Override
        public Optional<Law> law() {
            return discipline.law(settings);
        }
    }

    /**
     * The discipline of this name, built in or on the class path.
     *
     * @param settings spelt as in a scenario
     * @throws BadInputException if there is none, or a setting is unknown or malformed
     */
    static Aqm configure(String name, Map<String, ?> settings) {
        QueueDiscipline named = Catalog.load(QueueDiscipline.class, Catalog.classPath())
                .choice()
                .parse(name, "queue discipline");
        return new Configured(named, Settings.of(named, settings));
    }

    /**
     * The state of one class of a link at the start of one run. twinq also opens one while it checks a scenario, so
     * that a refusal comes before any run.
     *
     * @param random its own stream, and the only source of randomness
     * @throws BadInputException if the settings do not go together
     */
    Controller open(Settings settings, Link link, UniformRandomProvider random);

    /** The published algorithm that it follows exactly, if it is one that fluid models know. */
    default Optional<Aqm.Law> law(Settings settings) {
        return Optional.empty();
    }
}
