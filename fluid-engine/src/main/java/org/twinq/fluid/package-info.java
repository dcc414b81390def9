/**
 * Fluid queues without packets: the logistic model's equations, an online network twin, and what a plug-in model
 * implements. Time is in seconds and data in bits.
 */
@NullMarked
package org.twinq.fluid;

import org.jspecify.annotations.NullMarked;
