/** Estimates the video user's parameters from a packet trace. */
@NullMarked
package org.twinq.traffic.internal.fit;

import org.jspecify.annotations.NullMarked;
