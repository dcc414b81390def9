/** Checks of what a program passes to the library. */
@NullMarked
package org.twinq.core.internal.check;

import org.jspecify.annotations.NullMarked;
