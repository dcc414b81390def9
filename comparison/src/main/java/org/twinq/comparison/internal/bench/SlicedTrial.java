package org.twinq.comparison.internal.bench;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.twinq.comparison.internal.result.RunResult;
import org.twinq.comparison.internal.result.SliceResult;

/** A trial whose runs may be cut in time. */
public interface SlicedTrial extends Trial {
    /** Into how many; 1 for none. */
    int slices();

    /** @param previous the packets of the slice before; without them it guesses its start */
    SliceResult slice(RunContext context, int index, double @Nullable [] previous);

    /** The run, given its slices, each of which follows the one before. */
    RunResult join(RunContext context, List<SliceResult> slices);

    static int slicesOf(Trial trial) {
        return trial instanceof SlicedTrial sliced ? sliced.slices() : 1;
    }
}
