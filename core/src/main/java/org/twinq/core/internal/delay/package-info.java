/** Adding up delays, by bin and by size. */
@NullMarked
package org.twinq.core.internal.delay;

import org.jspecify.annotations.NullMarked;
