/** What every model of a link has: its classes, its flows and what it may know beforehand. */
@NullMarked
package org.twinq.fluid.internal.link;

import org.jspecify.annotations.NullMarked;
