package org.twinq.fluid.internal.law;

import org.twinq.config.Settings;
import org.twinq.config.internal.Declared;
import org.twinq.fluid.FluidModel;
import org.twinq.fluid.QueueLaw;

/** W. S. Vickrey's point queue, equation 3.4 of the thesis: the logistic queue as α grows without bound. */
public final class PointModel extends Declared implements FluidModel {
    public PointModel() {
        super("point", "Vickrey's point queue, with the inflow constant over each bin");
    }

    @Override
    public QueueLaw configure(Settings settings, double meanInflow, double meanServiceRate) {
        return QueueLaw.point();
    }
}
