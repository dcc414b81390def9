package org.twinq.traffic.stream;

import org.twinq.traffic.Transport;

/**
 * One user of a flow that has a transport.
 *
 * @param user numbered from 0 within the flow
 * @param route the index of the route that all its packets take
 * @param rtt its round-trip propagation delay, in seconds
 * @param seed of its own random stream
 */
public record Connection(int flow, int user, int route, Transport transport, double rtt, long seed) {}
