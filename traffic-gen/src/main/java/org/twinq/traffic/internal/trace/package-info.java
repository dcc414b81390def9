/** Captures, packet tables and rate series: recognised by content, checked in one pass and replayed in another. */
@NullMarked
package org.twinq.traffic.internal.trace;

import org.jspecify.annotations.NullMarked;
