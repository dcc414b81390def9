package org.twinq.fluid.internal.law;

import org.twinq.config.Settings;
import org.twinq.config.internal.Declared;
import org.twinq.core.Schedule;
import org.twinq.fluid.internal.link.ClassLink;
import org.twinq.fluid.internal.link.Fluid;
import org.twinq.fluid.internal.link.LinkLoad;

/** The thesis's yardstick: a link that passes everything at once. */
public final class NoQueueModel extends Declared implements Fluid {
    public NoQueueModel() {
        super("no-queue", "Outflow equals inflow, with no queue and no loss");
    }

    @Override
    public ClassLink open(Settings settings, LinkLoad load) {
        return new ClassLink(load.classes(), 0) {
            @Override
            public ClassLink copy() {
                return open(settings, load);
            }

            @Override
            public void advance(Schedule rate, double from, double to, double[] inflow) {
                System.arraycopy(inflow, 0, outflow, 0, inflow.length);
            }
        };
    }
}
