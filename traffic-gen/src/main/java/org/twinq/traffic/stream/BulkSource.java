package org.twinq.traffic.stream;

import org.twinq.traffic.PacketSource;

/** A built-in source that is ordered by construction. It gets the {@link PacketBatch} itself, with no check between. */
public interface BulkSource extends PacketSource {}
