/** Coltraro's logistic queue, its extensions and its solvers. */
@NullMarked
package org.twinq.fluid.internal.logistic;

import org.jspecify.annotations.NullMarked;
