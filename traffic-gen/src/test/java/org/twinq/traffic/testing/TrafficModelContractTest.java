package org.twinq.traffic.testing;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.twinq.config.Settings;
import org.twinq.config.internal.Declared;
import org.twinq.traffic.PacketSink;
import org.twinq.traffic.PacketSource;
import org.twinq.traffic.Traffic;
import org.twinq.traffic.TrafficModel;

/** The contract must fail the models that break it. */
class TrafficModelContractTest {
    /** For a model that sends ten packets a second. */
    private static TrafficModelContract contract(boolean heedsRoom, int skippedWhenFull) {
        Traffic traffic = (random, horizon) -> new PacketSource() {
            private int next;

            @Override
            public double emit(double until, PacketSink sink) {
                for (; next / 10.0 < until && (sink.hasRoom() || !heedsRoom); next++) {
                    sink.add(next / 10.0, 8);
                }
                next += sink.hasRoom() ? 0 : skippedWhenFull;
                return next / 10.0;
            }
        };
        class Metronome extends Declared implements TrafficModel {
            Metronome() {
                super("metronome", "");
            }

            @Override
            public Traffic configure(Settings settings) {
                return traffic;
            }
        }
        return new TrafficModelContract() {
            @Override
            protected TrafficModel model() {
                return new Metronome();
            }
        };
    }

    @Test
    void aSourceMustStopAtAFullSinkAndGoOnFromThere() {
        contract(true, 0).aFullSinkStopsTheSourceAndLosesNothing();
        assertThatThrownBy(contract(true, 1)::aFullSinkStopsTheSourceAndLosesNothing)
                .hasMessageContaining("how much room");
        assertThatThrownBy(contract(false, 0)::aFullSinkStopsTheSourceAndLosesNothing)
                .hasMessageContaining("has no room");
    }
}
