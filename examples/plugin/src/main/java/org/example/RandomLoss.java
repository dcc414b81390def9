package org.example;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.twinq.config.Parameter;
import org.twinq.config.Settings;
import org.twinq.core.Link;
import org.twinq.des.control.QueueDiscipline;

/** A link that loses packets at random, whatever its queue. */
public final class RandomLoss implements QueueDiscipline {
    private static final Parameter<Double> PROBABILITY = Parameter.number("probability", 0, 1, "Of losing a packet");

    @Override
    public String name() {
        return "random-loss";
    }

    @Override
    public String summary() {
        return "Independent losses";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(PROBABILITY);
    }

    @Override
    public Controller open(Settings settings, Link link, UniformRandomProvider random) {
        double probability = settings.get(PROBABILITY);
        return new Controller() {
            @Override
            public Verdict onArrival(Queue queue, double bits) {
                return random.nextDouble() < probability ? Verdict.DROP : Verdict.PASS;
            }
        };
    }
}
