package org.example;

import java.util.List;
import org.twinq.config.Parameter;
import org.twinq.config.Settings;
import org.twinq.des.control.CongestionControl;

/** Scalable TCP: the window grows and falls by fixed parts of itself. */
public final class ScalableControl implements CongestionControl {
    private static final Parameter<Double> DECREASE = Parameter.number(
                    "decrease", 0, 1, "Part of the window that congestion takes")
            .orElse("12.5%");

    @Override
    public String name() {
        return "scalable";
    }

    @Override
    public String summary() {
        return "Multiplicative increase and decrease";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(DECREASE);
    }

    @Override
    public Controller open(Settings settings) {
        double kept = 1 - settings.get(DECREASE);
        return new Controller() {
            @Override
            public double grown(Sender sender) {
                return sender.window() + 0.01;
            }

            @Override
            public double reduced(Sender sender, Signal signal) {
                return kept * sender.window();
            }
        };
    }
}
