/** The models that are one law of a plain queue, plug-ins among them, and the yardstick without a queue. */
@NullMarked
package org.twinq.fluid.internal.law;

import org.jspecify.annotations.NullMarked;
