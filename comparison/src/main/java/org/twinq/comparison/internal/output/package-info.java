/** The numbers of a result as JSON and CSV, and baselines read back from those. */
@NullMarked
package org.twinq.comparison.internal.output;

import org.jspecify.annotations.NullMarked;
