/** Packet captures, read and written. */
@NullMarked
package org.twinq.traffic.internal.trace.capture;

import org.jspecify.annotations.NullMarked;
