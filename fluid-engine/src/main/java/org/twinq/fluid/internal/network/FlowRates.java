package org.twinq.fluid.internal.network;

import org.twinq.traffic.stream.Dispersion;

/**
 * All that a fluid model sees of one flow.
 *
 * @param rates the mean of each bin
 * @param packetBits the mean packet size
 */
public record FlowRates(double[] rates, double packetBits, Dispersion dispersion) {}
