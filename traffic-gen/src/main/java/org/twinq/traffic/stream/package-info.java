/**
 * Flows of users, as one stream of packets for a packet engine or as rates in bins for a fluid model. Start at
 * {@link org.twinq.traffic.stream.Workload}.
 */
@NullMarked
package org.twinq.traffic.stream;

import org.jspecify.annotations.NullMarked;
