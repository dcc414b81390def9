/** Writing results as a person reads them. See {@link org.twinq.reports.Report}. */
@NullMarked
package org.twinq.reports;

import org.jspecify.annotations.NullMarked;
