/** The bench for the optical packet assembly of Kuaban et al. */
@NullMarked
package org.twinq.comparison.internal.bench.assembly;

import org.jspecify.annotations.NullMarked;
