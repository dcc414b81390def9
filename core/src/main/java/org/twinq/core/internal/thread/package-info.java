/** Work on other threads, none of which outlives its caller. */
@NullMarked
package org.twinq.core.internal.thread;

import org.jspecify.annotations.NullMarked;
