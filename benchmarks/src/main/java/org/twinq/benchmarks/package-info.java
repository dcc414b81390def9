/** JMH benchmarks, the peers that they compare against, and the table of ratios. */
@NullMarked
package org.twinq.benchmarks;

import org.jspecify.annotations.NullMarked;
