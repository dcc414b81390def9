package org.twinq.traffic.internal.paced;

import org.twinq.config.Parameter;
import org.twinq.config.Settings;
import org.twinq.config.internal.Declared;
import org.twinq.config.internal.YieldsToPlugin;
import org.twinq.core.Dimension;
import org.twinq.core.Distribution;
import org.twinq.traffic.Bulk;
import org.twinq.traffic.Traffic;
import org.twinq.traffic.TrafficModel;

/** Long transfers, whose pace their transport sets. */
@YieldsToPlugin
public final class BulkModel extends Declared implements TrafficModel {
    private static final Parameter<Distribution> PACKET_SIZE = TrafficModel.packetSize();
    private static final Parameter<Double> START_WITHIN = Parameter.quantity(
                    "start_within", Dimension.TIME, "Each user starts at a random time within this")
            .orElse("1s");

    public BulkModel() {
        super("bulk", "Always has data to send; needs a transport", PACKET_SIZE, START_WITHIN);
    }

    @Override
    public Traffic configure(Settings settings) {
        return new Bulk(settings.get(PACKET_SIZE), settings.get(START_WITHIN));
    }
}
