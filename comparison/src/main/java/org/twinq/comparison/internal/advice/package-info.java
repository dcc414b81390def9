/** Finds the cheapest fluid model and dt that keep within an error budget. */
@NullMarked
package org.twinq.comparison.internal.advice;

import org.jspecify.annotations.NullMarked;
