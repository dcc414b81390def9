/** The main bench: fluid models of queues and networks against packets. */
@NullMarked
package org.twinq.comparison.internal.bench.queue;

import org.jspecify.annotations.NullMarked;
