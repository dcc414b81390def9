package org.twinq.traffic;

import org.twinq.config.Model;
import org.twinq.config.Settings;

/**
 * A kind of traffic, such as {@code video}. Implementations are found by {@link java.util.ServiceLoader}, so they are
 * public and have a public constructor without arguments.
 */
public interface TrafficModel extends Model {
    /** The behaviour of one user with these settings. */
    Traffic configure(Settings settings);
}
