/** Executes a scenario's runs on threads or machines, and caches those that finish. */
@NullMarked
package org.twinq.comparison.internal.run;

import org.jspecify.annotations.NullMarked;
