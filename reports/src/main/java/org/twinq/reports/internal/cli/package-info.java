/** The command line. Results go to stdout, and progress and warnings to stderr. */
@NullMarked
package org.twinq.reports.internal.cli;

import org.jspecify.annotations.NullMarked;
