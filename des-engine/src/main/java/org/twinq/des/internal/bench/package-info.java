/** The simulations of the other benches: packet assembly, a Brownian buffer and shared-buffer routers. */
@NullMarked
package org.twinq.des.internal.bench;

import org.jspecify.annotations.NullMarked;
