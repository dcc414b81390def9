/** Quantities with their units, numbers and words, as users write and read them. */
@NullMarked
package org.twinq.core.internal.text;

import org.jspecify.annotations.NullMarked;
