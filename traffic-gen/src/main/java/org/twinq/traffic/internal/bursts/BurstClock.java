package org.twinq.traffic.internal.bursts;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.twinq.core.Distribution;
import org.twinq.core.Seeds;

/**
 * One user's bursts, from steady state on. Viewings, the bursts of each viewing and the packets of each burst draw from
 * separate streams, so a run has the same bursts with and without packets, and the same viewings whatever the idle
 * time.
 */
final class BurstClock {
    /** A viewing under way at time zero is replayed from its start, or from this many bursts back. */
    private static final int LONGEST_REPLAY = 100;

    private final BurstTraffic traffic;
    private final UniformRandomProvider viewingRandom;
    private UniformRandomProvider random;
    private ContinuousSampler size;
    private ContinuousSampler pause;
    private double start;
    private double viewingEnd;

    BurstClock(BurstTraffic traffic, UniformRandomProvider user) {
        this.traffic = traffic;
        viewingRandom = Seeds.generator(user.nextLong());
        BurstTraffic.Viewings viewings = traffic.viewings();
        double replay = traffic.cycle() * (LONGEST_REPLAY + user.nextDouble());
        boolean watching = viewings == null || user.nextDouble() < viewings.activeShare();
        double elapsed = user.nextDouble();
        double begin = -replay;
        double end = Double.POSITIVE_INFINITY;
        if (viewings != null && watching) {
            double length = viewings.length().underWay(user);
            begin = -Math.min(replay, elapsed * length);
            end = (1 - elapsed) * length;
        } else if (viewings != null) {
            begin = (1 - elapsed) * viewings.idle().underWay(user);
            end = begin + viewings.length().on(user).sample();
        }
        beginViewing(begin, end);
    }

    /** The next burst that does not end before time zero. */
    Burst next() {
        BurstTraffic.Viewings viewings = traffic.viewings();
        while (true) {
            while (viewings != null && start >= viewingEnd) {
                double begin = viewingEnd + viewings.idle().on(viewingRandom).sample();
                beginViewing(begin, begin + viewings.length().on(viewingRandom).sample());
            }
            long packets = (long) size.sample();
            long seed = random.nextLong();
            Burst burst = new Burst(start, end(packets - 1, seed), viewingEnd, packets, seed);
            start = burst.end() + pause.sample();
            if (burst.end() >= 0) {
                return burst;
            }
        }
    }

    private void beginViewing(double begin, double end) {
        start = begin;
        viewingEnd = end;
        random = Seeds.generator(viewingRandom.nextLong());
        size = traffic.packetsPerBurst().on(random);
        pause = traffic.pause().on(random);
    }

    private double end(long gaps, long seed) {
        Distribution gap = traffic.gap();
        if (gaps == 0 || gap.kind() != Distribution.Kind.OTHER) {
            return start + gap.sum(gaps, random);
        }
        // The sum has no known law, so add up the very gaps that the packets will have.
        ContinuousSampler sampler = gap.on(Seeds.generator(seed));
        double time = start;
        for (long i = 0; i < gaps && time < viewingEnd; i++) {
            time += sampler.sample();
        }
        return time;
    }
}
