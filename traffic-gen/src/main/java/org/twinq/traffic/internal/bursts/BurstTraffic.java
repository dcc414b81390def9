package org.twinq.traffic.internal.bursts;

import java.util.OptionalDouble;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.twinq.traffic.PacketSource;
import org.twinq.traffic.RateSink;
import org.twinq.traffic.internal.Distribution;
import org.twinq.traffic.internal.Idling;

/**
 * A user who alternates idle times with viewings, and within a viewing bursts with pauses. Each pause runs from an end
 * to the next start, and a viewing cuts off the burst that is under way.
 *
 * @param packetsPerBurst whole numbers from 1
 * @param gap between the packets of a burst
 * @param viewings null for a user who never stops
 */
public record BurstTraffic(
        Distribution packetsPerBurst,
        Distribution gap,
        Distribution pause,
        Distribution packetBits,
        @Nullable Viewings viewings)
        implements Idling {
    /**
     * How long a user watches, and how long they then rest.
     *
     * @param excess does not depend on the idle time, so the variants of one user share it
     */
    public record Viewings(Distribution length, Distribution idle, ViewingExcess excess) {
        public Viewings(Distribution length, Distribution idle) {
            this(length, idle, new ViewingExcess());
        }

        /** The mean time from one viewing's start to the next. */
        double period() {
            return length.mean() + idle.mean();
        }

        double activeShare() {
            return length.mean() / period();
        }
    }

    /** The mean time from one burst's start to the next, within a viewing. */
    double cycle() {
        return (packetsPerBurst.mean() - 1) * gap.mean() + pause.mean();
    }

    @Override
    public PacketSource packets(UniformRandomProvider random, double horizon) {
        return new BurstSource(this, new BurstClock(this, random));
    }

    @Override
    public OptionalDouble meanRate() {
        double whileViewing = packetsPerBurst.mean() / cycle();
        double packets = viewings == null
                ? whileViewing
                : whileViewing * viewings.activeShare()
                        + viewings.excess().packets(this, viewings.length()) / viewings.period();
        return OptionalDouble.of(packets * packetBits.mean());
    }

    @Override
    public boolean rates(UniformRandomProvider random, double horizon, RateSink sink) {
        if (gap.kind() == Distribution.Kind.OTHER || packetBits.kind() != Distribution.Kind.CONSTANT) {
            return false;
        }
        BurstClock bursts = new BurstClock(this, random);
        for (Burst burst = bursts.next(); burst.start() < horizon; burst = bursts.next()) {
            double packets = burst.expectedPackets(gap);
            sink.add(burst.start(), Math.min(burst.end(), burst.cut()), packets, packets * packetBits.mean());
        }
        return true;
    }

    @Override
    public Idling idleTimes(double factor) {
        return viewings == null
                ? this
                : new BurstTraffic(
                        packetsPerBurst,
                        gap,
                        pause,
                        packetBits,
                        new Viewings(viewings.length(), viewings.idle().times(factor), viewings.excess()));
    }
}
