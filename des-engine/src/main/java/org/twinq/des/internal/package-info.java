/** The packet engines: DSOL's event simulator, which is the reference, and Lindley's recursion. */
@NullMarked
package org.twinq.des.internal;

import org.jspecify.annotations.NullMarked;
