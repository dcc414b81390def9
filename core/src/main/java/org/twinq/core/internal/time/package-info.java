/** Bins of time, and rates that change over it. */
@NullMarked
package org.twinq.core.internal.time;

import org.jspecify.annotations.NullMarked;
