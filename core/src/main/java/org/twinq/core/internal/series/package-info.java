/** Arithmetic and searches on arrays of doubles. */
@NullMarked
package org.twinq.core.internal.series;

import org.jspecify.annotations.NullMarked;
