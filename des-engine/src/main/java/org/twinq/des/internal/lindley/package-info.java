/** The fast engine: Lindley's recursion over batches, link after link. */
@NullMarked
package org.twinq.des.internal.lindley;

import org.jspecify.annotations.NullMarked;
