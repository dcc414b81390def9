/**
 * Parameters that a model declares once, and the values that a scenario gives them. Times are seconds, sizes bits and
 * rates bits per second.
 */
@NullMarked
package org.twinq.config;

import org.jspecify.annotations.NullMarked;
