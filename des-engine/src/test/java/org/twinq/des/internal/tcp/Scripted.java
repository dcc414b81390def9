package org.twinq.des.internal.tcp;

import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.twinq.config.Settings;
import org.twinq.config.internal.Declared;
import org.twinq.core.Aqm;
import org.twinq.core.Distribution;
import org.twinq.core.Link;
import org.twinq.des.control.CongestionControl;
import org.twinq.des.control.QueueDiscipline;
import org.twinq.traffic.PacketSink;
import org.twinq.traffic.PacketSource;
import org.twinq.traffic.Traffic;
import org.twinq.traffic.Transport;

/** A queue discipline that does what a test says. */
final class Scripted extends Declared implements QueueDiscipline {
    @FunctionalInterface
    interface Script {
        Verdict judge(double time, double bits, UniformRandomProvider random);
    }

    private final Script script;

    private Scripted(Script script) {
        super("scripted", "");
        this.script = script;
    }

    static Aqm of(Script script) {
        Scripted discipline = new Scripted(script);
        return new Configured(discipline, Settings.of(discipline, Map.of()));
    }

    static Aqm losing(double probability) {
        return of((time, bits, random) -> random.nextDouble() < probability ? Verdict.DROP : Verdict.PASS);
    }

    /** A user who offers packets at the given times, with the given sizes. */
    static Traffic offering(double[] times, IntToDoubleFunction bits) {
        return (random, horizon) -> new PacketSource() {
            private int next;

            @Override
            public double emit(double until, PacketSink sink) {
                for (; next < times.length && times[next] < until && sink.hasRoom(); next++) {
                    sink.add(times[next], bits.applyAsDouble(next));
                }
                return next < times.length ? times[next] : Double.POSITIVE_INFINITY;
            }
        };
    }

    static Transport tcp(String control, double rtt) {
        return Transport.of(CongestionControl.configure(control, Map.of()), Distribution.constant(rtt));
    }

    @Override
    public Controller open(Settings settings, Link link, UniformRandomProvider random) {
        return new Controller() {
            @Override
            public Verdict onArrival(Queue queue, double bits) {
                return script.judge(queue.time(), bits, random);
            }
        };
    }
}
