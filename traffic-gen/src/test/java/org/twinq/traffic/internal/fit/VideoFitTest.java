package org.twinq.traffic.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.twinq.traffic.PacketSource;
import org.twinq.traffic.Recording;
import org.twinq.traffic.Traffic;
import org.twinq.traffic.internal.Drawn;
import org.twinq.traffic.internal.bursts.BurstsModel;
import org.twinq.traffic.internal.bursts.VideoModel;

class VideoFitTest {
    /** Generated packets, offered as a file's would be. */
    private record Generated(Traffic traffic, double end) implements Recording {
        @Override
        public PacketSource packets(UniformRandomProvider random, double horizon) {
            PacketSource source = traffic.packets(random, horizon);
            return (until, sink) -> source.emit(Math.min(until, end), sink);
        }

        @Override
        public boolean holdsRates() {
            return false;
        }

        @Override
        public double suitableDt() {
            return 1;
        }

        @Override
        public List<String> notes() {
            return List.of();
        }
    }

    /** Over 10,000 bursts, so that 5% is more than three standard errors of the variance too. */
    @Test
    void recoversTheThesisTableWithinFivePercent() {
        VideoFit fit = VideoFit.of(
                new Generated(Drawn.traffic(new VideoModel(), Map.of()), 5 * 86_400), OptionalDouble.empty());
        assertThat(fit.bursts()).isGreaterThan(10_000);
        assertThat(new double[] {
                    fit.packetBits() / 11_712,
                    fit.burstSize() / 1714,
                    fit.burstVariance() / 278,
                    fit.interpacket() / 0.00345,
                    fit.interburst() / 5.56
                })
                .containsExactly(new double[] {1, 1, 1, 1, 1}, within(0.05));
    }

    @Test
    void saysWhenALawDoesNotFit() {
        Traffic even = Drawn.traffic(
                new BurstsModel(),
                Map.of(
                        "burst_size",
                        "50",
                        "interpacket",
                        "1ms",
                        "interburst",
                        Map.of("distribution", "exponential", "mean", "2s")));
        List<VideoFit.Goodness> tests =
                VideoFit.of(new Generated(even, 3600), OptionalDouble.of(0.002)).goodness();
        // A constant against an exponential of that mean is 1 - 1/e apart. The pauses get twice the 5% value, for a
        // negligible false-alarm rate.
        assertThat(tests.get(0).distance()).isCloseTo(1 - 1 / Math.E, within(0.01));
        assertThat(tests.get(0).fits()).isFalse();
        assertThat(tests.get(1).distance()).isLessThan(2 * tests.get(1).critical());
    }
}
