package org.twinq.core;

/**
 * One route's passage through one link: the finest unit that either engine measures. A {@link Network} makes them.
 *
 * @param index among all hops of the network; those of one route are consecutive
 * @param route the route's index
 * @param link the link's index
 * @param rank the place of the route's priority among those at the link, where 0 is served first
 * @param first whether the route starts here
 * @param last whether it ends here
 */
public record Hop(int index, int route, int link, int rank, boolean first, boolean last) {}
