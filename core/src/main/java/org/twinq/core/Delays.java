package org.twinq.core;

/**
 * The delays of the traffic that was admitted, in seconds, as packets had them or a model predicts them. At a link a
 * delay runs from a packet's arrival to the departure of its last bit. On a route it runs from setting out to arriving.
 * Each packet counts once, whatever its size. Do not implement this interface.
 */
public interface Delays {
    /** Their mean, or NaN if nothing was admitted. */
    double mean();

    /**
     * The least delay that this share of the packets stays within, such as 0.99. It is read from a histogram, to 0.4%,
     * and is NaN if nothing was admitted.
     *
     * @throws IllegalArgumentException unless the share is from 0 to 1
     */
    double quantile(double share);

    /** The mean of what arrived in each bin of the run, a warm-up's included. It is NaN where nothing was admitted. */
    double[] meanByBin();
}
