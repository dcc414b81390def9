/** Text tables of packets or rates, and how their layout is recognised. */
@NullMarked
package org.twinq.traffic.internal.trace.table;

import org.jspecify.annotations.NullMarked;
