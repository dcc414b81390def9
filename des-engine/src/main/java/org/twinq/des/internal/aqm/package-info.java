/** The built-in queue disciplines. */
@NullMarked
package org.twinq.des.internal.aqm;

import org.jspecify.annotations.NullMarked;
