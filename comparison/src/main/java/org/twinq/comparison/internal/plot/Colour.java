package org.twinq.comparison.internal.plot;

/** What decides a curve's colour. */
public sealed interface Colour {
    /** A colour that is asked for outright, for a curve that is no model's. */
    enum Fixed implements Colour {
        BLACK,
        GREY,
        BLUE,
        VERMILION
    }

    /** The colour that all curves of one name share. Each built-in model has the same in every figure. */
    record Of(String name) implements Colour {}
}
