package org.twinq.fluid.internal.logistic;

/** How the logistic equation is solved. */
enum Solver {
    /** In closed form where there is one, and otherwise as {@link #DORMAND_PRINCE}. */
    EXACT,
    /** Runge-Kutta 5(4), the thesis's ode45. */
    DORMAND_PRINCE,
    /** A multistep method, the thesis's ode113. */
    ADAMS_MOULTON
}
