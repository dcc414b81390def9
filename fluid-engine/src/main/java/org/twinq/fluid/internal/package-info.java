/** Fluid links and networks: one stepper for a link's classes, with flows, delays and latencies built around it. */
@NullMarked
package org.twinq.fluid.internal;

import org.jspecify.annotations.NullMarked;
