package org.twinq.core;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;

/** A tree of independent random streams. A stream depends on its place in the tree alone, never on its siblings. */
public final class Seeds {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    private Seeds() {}

    /** The seed of the child with the given index. */
    public static long child(long seed, long index) {
        return mix(mix(seed + GOLDEN_GAMMA) + (index + 1) * GOLDEN_GAMMA);
    }

    public static UniformRandomProvider generator(long seed) {
        long state = seed + GOLDEN_GAMMA;
        return new XoRoShiRo128PlusPlus(mix(state), mix(state + GOLDEN_GAMMA));
    }

    /** The output function of SplitMix64, Stafford's variant 13. */
    private static long mix(long seed) {
        long z = (seed ^ (seed >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
