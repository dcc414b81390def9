/** The delay differential equations of TCP windows, queues and queue management. */
@NullMarked
package org.twinq.fluid.internal.tcp;

import org.jspecify.annotations.NullMarked;
