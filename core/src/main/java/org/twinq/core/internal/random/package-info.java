/** Distributions, the tree of seeds, and sampling from a stream. */
@NullMarked
package org.twinq.core.internal.random;

import org.jspecify.annotations.NullMarked;
