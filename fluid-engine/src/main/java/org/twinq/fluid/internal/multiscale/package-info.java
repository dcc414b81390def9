/** The model that sees inside a bin. It fills each bin with stretches of a signature, and queues those. */
@NullMarked
package org.twinq.fluid.internal.multiscale;

import org.jspecify.annotations.NullMarked;
