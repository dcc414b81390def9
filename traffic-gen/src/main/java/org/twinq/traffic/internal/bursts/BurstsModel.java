package org.twinq.traffic.internal.bursts;

import java.util.List;
import java.util.Optional;
import org.twinq.config.Parameter;
import org.twinq.config.Settings;
import org.twinq.core.Dimension;
import org.twinq.core.Distribution;
import org.twinq.traffic.Traffic;
import org.twinq.traffic.TrafficModel;

/** The video user's structure with any distribution in any place. */
public final class BurstsModel implements TrafficModel {
    private static final Parameter<Distribution> PACKET_SIZE = TrafficModel.packetSize();
    static final Parameter<Distribution> VIEWING = Parameter.distribution(
                    "viewing", Dimension.TIME, "Length of a viewing, which is a period of bursts")
            .require(length -> length.mean() > 0, "must be above zero");
    private static final Parameter<Distribution> BURST_SIZE = Parameter.distribution(
                    "burst_size", Dimension.NUMBER, "Packets in a burst, rounded and at least 1")
            .require(size -> size.mean() <= 1e9, "the mean is over the limit of 1e9 packets");
    private static final Parameter<Distribution> INTERPACKET =
            Parameter.distribution("interpacket", Dimension.TIME, "Gap within a burst");
    private static final Parameter<Distribution> INTERBURST =
            Parameter.distribution("interburst", Dimension.TIME, "Pause from a burst's end to the next start");
    private static final Parameter<Distribution> INTERUSE = Parameter.distribution(
                    "interuse", Dimension.TIME, "Idle time between viewings; without it the user never stops")
            .optional();

    @Override
    public String name() {
        return "bursts";
    }

    @Override
    public String summary() {
        return "Bursts of packets. Each parameter can be a distribution, and a plain value is a constant";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(PACKET_SIZE, BURST_SIZE, INTERPACKET, INTERBURST, VIEWING.optional(), INTERUSE);
    }

    @Override
    public Optional<Parameter<?>> idleTimeParameter() {
        return Optional.of(INTERUSE);
    }

    @Override
    public Traffic configure(Settings settings) {
        boolean rests = settings.has(VIEWING) || settings.has(INTERUSE);
        return checked(
                settings,
                new BurstTraffic(
                        settings.get(BURST_SIZE).roundedTo(1),
                        settings.get(INTERPACKET),
                        settings.get(INTERBURST),
                        settings.get(PACKET_SIZE),
                        rests ? new BurstTraffic.Viewings(settings.get(VIEWING), settings.get(INTERUSE)) : null));
    }

    static Traffic checked(Settings settings, BurstTraffic traffic) {
        if (traffic.cycle() <= 0) {
            throw settings.reject(INTERBURST, "bursts and pauses would take no time at all");
        }
        return traffic;
    }
}
