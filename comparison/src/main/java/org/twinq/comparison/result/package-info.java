/** What a comparison gives: its errors and other measurements, by scope, subject and metric. */
@NullMarked
package org.twinq.comparison.result;

import org.jspecify.annotations.NullMarked;
