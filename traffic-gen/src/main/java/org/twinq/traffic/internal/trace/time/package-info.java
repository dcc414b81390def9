/** Reads the dates and times of day of a table, in the common forms or by a pattern. */
@NullMarked
package org.twinq.traffic.internal.trace.time;

import org.jspecify.annotations.NullMarked;
