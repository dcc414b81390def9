/** The built-in kinds of traffic, for use without a scenario. */
@NullMarked
package org.twinq.traffic.model;

import org.jspecify.annotations.NullMarked;
