/** The bench for the shared-buffer routers of Vitali et al. */
@NullMarked
package org.twinq.comparison.internal.bench.routers;

import org.jspecify.annotations.NullMarked;
