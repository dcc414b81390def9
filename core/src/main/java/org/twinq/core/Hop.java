package org.twinq.core;

/**
 * One route's passage through one link: the finest unit that either engine keeps books for. The hops of a route have
 * consecutive indices.
 *
 * @param rank the place of the route's priority among those at the link, where 0 is served first
 */
public record Hop(int index, int route, int link, int rank, boolean first, boolean last) {}
