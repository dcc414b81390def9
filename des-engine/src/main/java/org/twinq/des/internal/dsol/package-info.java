/** The reference engine: an event on DSOL's simulator for every arrival and departure. */
@NullMarked
package org.twinq.des.internal.dsol;

import org.jspecify.annotations.NullMarked;
