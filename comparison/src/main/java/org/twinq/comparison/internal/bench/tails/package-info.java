/** The bench for Kulkarni's buffer tails. */
@NullMarked
package org.twinq.comparison.internal.bench.tails;

import org.jspecify.annotations.NullMarked;
