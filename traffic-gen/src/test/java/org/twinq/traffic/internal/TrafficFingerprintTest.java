package org.twinq.traffic.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.twinq.traffic.TrafficModel;
import org.twinq.traffic.internal.bursts.BurstsModel;
import org.twinq.traffic.internal.bursts.VideoModel;
import org.twinq.traffic.internal.paced.ConstantModel;
import org.twinq.traffic.internal.paced.FgnModel;
import org.twinq.traffic.internal.paced.MarkovModel;
import org.twinq.traffic.internal.paced.OnOffModel;
import org.twinq.traffic.internal.paced.PoissonModel;

/**
 * Fingerprints: snapshots of twinq's own output, which say that seeded traffic is unchanged and nothing about whether
 * it is right. Users' baselines rest on it, so a change here is a change to their numbers.
 */
class TrafficFingerprintTest {
    static Stream<Arguments> fingerprints() {
        return Stream.of(
                Arguments.of(new VideoModel(), Map.of("interuse", "2min"), "399793 packets, 2c7795e7"),
                Arguments.of(
                        new BurstsModel(),
                        Map.of(
                                "burst_size",
                                Map.of("distribution", "pareto", "mean", "20", "shape", "1.5"),
                                "interpacket",
                                Map.of("distribution", "gamma", "mean", "5ms", "shape", "2"),
                                "interburst",
                                Map.of("distribution", "lognormal", "mean", "1s", "sd", "1s"),
                                "packet_size",
                                Map.of("distribution", "uniform", "min", "40B", "max", "1500B")),
                        "53219 packets, 5c5d1399"),
                Arguments.of(new PoissonModel(), Map.of("rate", "100kb/s"), "24786 packets, b87f5e55"),
                Arguments.of(new ConstantModel(), Map.of("rate", "100kb/s"), "25000 packets, 16db4520"),
                Arguments.of(
                        new OnOffModel(),
                        Map.of("peak", "300kb/s", "on_time", "1s", "off_time", "2s"),
                        "24980 packets, 579d9663"),
                Arguments.of(
                        new MarkovModel(),
                        Map.of(
                                "generator",
                                List.of(List.of(-1, 1), List.of(2, -2)),
                                "rates",
                                List.of("50kb/s", "200kb/s")),
                        "25561 packets, d95ad462"),
                Arguments.of(new FgnModel(), Map.of("rate", "100kb/s", "sd", "30kb/s"), "27203 packets, c9f00ab7"));
    }

    @ParameterizedTest
    @MethodSource("fingerprints")
    void seededTrafficIsUnchanged(TrafficModel model, Map<String, ?> settings, String fingerprint) {
        Drawn drawn = Drawn.of(Drawn.traffic(model, settings), 5, 7, 600);
        // Whole microseconds, since logarithms may differ in their last bit between processors.
        int times = Arrays.hashCode(Arrays.stream(drawn.times())
                .mapToLong(time -> Math.round(time * 1e6))
                .toArray());
        assertThat(drawn.times().length + " packets, "
                        + Integer.toHexString(31 * times + Arrays.hashCode(drawn.bits())))
                .isEqualTo(fingerprint);
    }
}
