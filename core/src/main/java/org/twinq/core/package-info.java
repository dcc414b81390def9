/**
 * The words that every part of twinq speaks: units, time, distributions and seeds, links and routes. Time is in
 * seconds, data in bits and rates in bits per second.
 */
@NullMarked
package org.twinq.core;

import org.jspecify.annotations.NullMarked;
