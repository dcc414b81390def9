/** Figures as plain data, and their rendering to PNG and SVG. */
@NullMarked
package org.twinq.comparison.internal.plot;

import org.jspecify.annotations.NullMarked;
