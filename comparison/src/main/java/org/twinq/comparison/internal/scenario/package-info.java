/** From a scenario's text to its checked points: overrides, sweeps and limits. */
@NullMarked
package org.twinq.comparison.internal.scenario;

import org.jspecify.annotations.NullMarked;
