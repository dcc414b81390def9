/**
 * The report's interactive charts: their data, and the scripts that draw them with uPlot. The scripts are resources of
 * this package.
 */
@NullMarked
package org.twinq.reports.internal.explorer;

import org.jspecify.annotations.NullMarked;
