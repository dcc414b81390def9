/** What every part of twinq shares about traffic: the time grid, random streams, distributions and schedules. */
@NullMarked
package org.twinq.traffic.internal;

import org.jspecify.annotations.NullMarked;
