/** Spreads a scenario's runs over threads or machines, and keeps those that finish. */
@NullMarked
package org.twinq.comparison.internal.run;

import org.jspecify.annotations.NullMarked;
