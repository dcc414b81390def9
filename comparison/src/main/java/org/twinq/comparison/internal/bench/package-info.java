/** What every bench offers to the one pipeline, and the keys that benches share. */
@NullMarked
package org.twinq.comparison.internal.bench;

import org.jspecify.annotations.NullMarked;
