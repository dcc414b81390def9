/** Accuracy as a regression test: runs a scenario from Java and checks its errors. */
@NullMarked
package org.twinq.comparison;

import org.jspecify.annotations.NullMarked;
