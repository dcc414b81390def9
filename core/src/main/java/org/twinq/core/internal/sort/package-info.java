/** Sorts runs of times together, in less time for each than a comparison sort takes. */
@NullMarked
package org.twinq.core.internal.sort;

import org.jspecify.annotations.NullMarked;
