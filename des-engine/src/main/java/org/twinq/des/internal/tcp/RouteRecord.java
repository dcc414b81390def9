package org.twinq.des.internal.tcp;

import java.util.List;

/**
 * What the connections of one route did. A window counts as zero until its connection has started.
 *
 * @param bulk whether they always have data
 * @param windowSums at the end of each bin
 * @param firstWindow that of the first connection alone
 */
public record RouteRecord(
        int route, boolean bulk, List<ConnectionMeter> connections, double[] windowSums, double[] firstWindow) {}
