package org.twinq.des.internal.tcp;

import org.twinq.config.Settings;
import org.twinq.config.internal.Declared;
import org.twinq.des.control.CongestionControl;

/** RFC 5681: one more segment for each round trip, and half as many after congestion. */
public final class Reno extends Declared implements CongestionControl {
    public Reno() {
        super("reno", "Additive increase and halving, RFC 5681");
    }

    @Override
    public Controller open(Settings settings) {
        return new Controller() {
            /**
             * Only whole segments are sent, so this adds one for each window that is acknowledged, as the RFC
             * recommends.
             */
            @Override
            public double grown(Sender sender) {
                return sender.window() + 1 / Math.floor(sender.window());
            }

            /**
             * Limited transmit and a long recovery leave more in flight than the window, and the RFC allows less than
             * half of that.
             */
            @Override
            public double reduced(Sender sender, Signal signal) {
                return Math.min(sender.window(), sender.flight()) / 2;
            }
        };
    }
}
