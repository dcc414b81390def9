/** The papers' figures and claims, computed from the scenario files in examples/. */
@NullMarked
package org.twinq.reports.internal.study;

import org.jspecify.annotations.NullMarked;
