/** A scenario together with its runs: the results that users read, and the figures that a report shows. */
@NullMarked
package org.twinq.comparison.internal.report;

import org.jspecify.annotations.NullMarked;
