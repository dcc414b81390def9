/** CSV and JSON that are the same on every machine. */
@NullMarked
package org.twinq.comparison.internal.format;

import org.jspecify.annotations.NullMarked;
