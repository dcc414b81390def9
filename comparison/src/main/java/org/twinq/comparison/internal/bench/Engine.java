package org.twinq.comparison.internal.bench;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.twinq.comparison.result.Subject;
import org.twinq.config.internal.Key;
import org.twinq.config.internal.Types;
import org.twinq.des.PacketSimulator;

/** A scenario's {@code engine}. */
public enum Engine {
    DSOL,
    LINDLEY,
    NONE;

    public static final Key<Engine> KEY = Key.of(
                    "engine", Types.choice(Engine.class), "The packet engine; with none, only the models run")
            .orElse("dsol");

    public Optional<PacketSimulator> simulator() {
        return this == NONE
                ? Optional.empty()
                : Optional.of(this == DSOL ? PacketSimulator.dsol() : PacketSimulator.lindley());
    }

    /** The packets, if this engine runs any, and then the models. */
    public List<Subject> subjects(List<Subject> models) {
        return this == NONE
                ? models
                : Stream.concat(Stream.of(Subject.PACKETS), models.stream()).toList();
    }
}
