package org.twinq.comparison.internal.plot;

import java.util.List;

/**
 * Charts that share a time axis of equal bins, from time zero.
 *
 * @param bin the width of each
 * @param warmup the time at the start that the metrics leave out
 * @param errors each model's difference from the packets
 */
public record Timelines(double bin, double warmup, List<Chart> values, List<Chart> errors) {}
