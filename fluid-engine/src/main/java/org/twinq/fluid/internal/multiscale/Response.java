package org.twinq.fluid.internal.multiscale;

import org.jspecify.annotations.Nullable;
import org.twinq.fluid.BinDelay;

/**
 * What a bin does to one class, on average over the stretches that fill it.
 *
 * @param backlog at its end
 * @param lost in bits
 * @param delay null where nothing is admitted, or the class waits for much of a bin
 */
record Response(double backlog, double lost, @Nullable BinDelay delay) {
    /** So far, from 0 to 1, along the way to another. */
    Response toward(Response other, double part) {
        BinDelay between = delay == null ? other.delay : other.delay == null ? delay : delay.toward(other.delay, part);
        return new Response(
                (1 - part) * backlog + part * other.backlog, (1 - part) * lost + part * other.lost, between);
    }
}
