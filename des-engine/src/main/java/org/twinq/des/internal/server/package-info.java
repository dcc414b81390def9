/** One transmitter, and the rule for instants that are equal but for rounding. */
@NullMarked
package org.twinq.des.internal.server;

import org.jspecify.annotations.NullMarked;
