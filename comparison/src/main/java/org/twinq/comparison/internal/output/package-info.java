/** The files of a result, and the folder in which they appear whole or not at all. */
@NullMarked
package org.twinq.comparison.internal.output;

import org.jspecify.annotations.NullMarked;
