package org.example;

import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.rng.UniformRandomProvider;
import org.twinq.config.Parameter;
import org.twinq.config.Settings;
import org.twinq.traffic.PacketSink;
import org.twinq.traffic.PacketSource;
import org.twinq.traffic.Traffic;
import org.twinq.traffic.TrafficModel;

/** A camera that sends each frame as one packet, larger or smaller by scene. */
public final class CameraModel implements TrafficModel {
    private static final Parameter<Double> FRAME_SIZE =
            Parameter.size("frame_size", "Mean size of a frame").orElse("10kB");
    private static final Parameter<Double> FRAME_TIME =
            Parameter.time("frame_time", "Time between frames").orElse("80ms");
    private static final Parameter<Integer> SCENE =
            Parameter.count("scene", 1, 1_000_000, "Mean frames in a scene").orElse("250");

    @Override
    public String name() {
        return "camera";
    }

    @Override
    public String summary() {
        return "Frames at a steady pace, whose size changes with the scene";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FRAME_SIZE, FRAME_TIME, SCENE);
    }

    @Override
    public Traffic configure(Settings settings) {
        return new Camera(settings.get(FRAME_SIZE), settings.get(FRAME_TIME), settings.get(SCENE));
    }

    private record Camera(double frameBits, double frameTime, int scene) implements Traffic {
        @Override
        public PacketSource packets(UniformRandomProvider random, double horizon) {
            return new PacketSource() {
                private double next = random.nextDouble(frameTime);
                private double detail = random.nextDouble(0.5, 1.5);

                @Override
                public double emit(double until, PacketSink sink) {
                    for (; next < until && sink.hasRoom(); next += frameTime) {
                        sink.add(next, Byte.SIZE * Math.ceil(detail * frameBits / Byte.SIZE));
                        if (random.nextInt(scene) == 0) {
                            detail = random.nextDouble(0.5, 1.5);
                        }
                    }
                    return next;
                }
            };
        }

        @Override
        public OptionalDouble meanRate() {
            return OptionalDouble.of(frameBits / frameTime);
        }
    }
}
