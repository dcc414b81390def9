/** Links joined into a network, and the latency of its routes. */
@NullMarked
package org.twinq.fluid.internal.network;

import org.jspecify.annotations.NullMarked;
