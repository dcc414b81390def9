/** Solving a fluid model for a whole run of given rates. Start at {@link org.twinq.fluid.solver.FluidSimulator}. */
@NullMarked
package org.twinq.fluid.solver;

import org.jspecify.annotations.NullMarked;
