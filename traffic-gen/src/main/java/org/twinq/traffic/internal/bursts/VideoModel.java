package org.twinq.traffic.internal.bursts;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.twinq.config.Parameter;
import org.twinq.config.Settings;
import org.twinq.core.Dimension;
import org.twinq.core.Distribution;
import org.twinq.traffic.Traffic;
import org.twinq.traffic.TrafficModel;

/**
 * The video user of Coltraro, <i>A logistic queue model for network traffic modeling and simulation</i>, tables 5.1 and
 * 5.2.
 */
public final class VideoModel implements TrafficModel {

    private static final Parameter<Distribution> PACKET_SIZE =
            TrafficModel.packetSize().orElse("1464B");
    private static final Parameter<Double> BURST_SIZE = Parameter.number(
                    "burst_size", 1, 1e9, "Mean packets in a burst, which are normally distributed")
            .orElse("1714");
    private static final Parameter<Double> BURST_VARIANCE = Parameter.number(
                    "burst_variance", 0, 1e16, "Variance of the packets in a burst")
            .orElse("278");
    private static final Parameter<Distribution> INTERPACKET = Parameter.distribution(
                    "interpacket", Dimension.TIME, Distribution::exponential, "Mean gap within a burst; exponential")
            .orElse("3.45ms");
    private static final Parameter<Distribution> INTERBURST = Parameter.distribution(
                    "interburst", Dimension.TIME, Distribution::exponential, "Mean pause between bursts; exponential")
            .orElse("5.56s");
    private static final Parameter<Distribution> INTERUSE = Parameter.distribution(
                    "interuse",
                    Dimension.TIME,
                    Distribution::exponential,
                    "Mean idle time between viewings; exponential")
            .orElse("45min");
    private static final Parameter<Distribution> VIEWING = BurstsModel.VIEWING.orElseMapping(Map.of(
            "distribution",
            "table",
            "values",
            List.of("5min", "15min", "30min", "120min"),
            "weights",
            List.of("0.4", "0.3", "0.25", "0.05")));

    @Override
    public String name() {
        return "video";
    }

    @Override
    public String summary() {
        return "The thesis's video user: a preset of bursts";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(PACKET_SIZE, BURST_SIZE, BURST_VARIANCE, INTERPACKET, INTERBURST, INTERUSE, VIEWING);
    }

    @Override
    public Optional<Parameter<?>> idleTimeParameter() {
        return Optional.of(INTERUSE);
    }

    @Override
    public Traffic configure(Settings settings) {
        Distribution packets = Distribution.normal(settings.get(BURST_SIZE), Math.sqrt(settings.get(BURST_VARIANCE)))
                .roundedTo(1);
        return BurstsModel.checked(
                settings,
                new BurstTraffic(
                        packets,
                        settings.get(INTERPACKET),
                        settings.get(INTERBURST),
                        settings.get(PACKET_SIZE),
                        new BurstTraffic.Viewings(settings.get(VIEWING), settings.get(INTERUSE))));
    }
}
