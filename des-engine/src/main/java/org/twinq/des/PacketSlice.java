package org.twinq.des;

import java.util.Arrays;
import java.util.Optional;
import org.twinq.core.internal.series.Tape;
import org.twinq.des.internal.link.Seam;

/**
 * What the packets did in one slice of a {@link SlicedRun}, and which of them were in the network at its two ends. It
 * is immutable.
 */
public final class PacketSlice {
    private final Seam start;
    private final Seam end;
    private final boolean dependsOnServerNumbers;
    private final double[] measured;

    PacketSlice(Seam start, Seam end, boolean dependsOnServerNumbers, double[] measured) {
        this.start = start;
        this.end = end;
        this.dependsOnServerNumbers = dependsOnServerNumbers;
        this.measured = measured;
    }

    /** Reads what {@link #toArray} of the same version of twinq wrote. */
    public static PacketSlice of(double[] written) {
        Tape tape = new Tape(written);
        return new PacketSlice(Seam.read(tape), Seam.read(tape), tape.take() != 0, tape.takeAll());
    }

    /** A form to store it in, or to send it to another machine. */
    public double[] toArray() {
        Tape tape = new Tape();
        start.writeTo(tape);
        end.writeTo(tape);
        return tape.put(dependsOnServerNumbers ? 1 : 0).putAll(measured).toArray();
    }

    /**
     * This slice as it follows the one before, if it began with the very packets that that one ended with. Which of a
     * link's servers held them matters only if two of those have since finished at one instant.
     *
     * @return empty if it must be {@linkplain SlicedRun#after done again}
     */
    public Optional<PacketSlice> following(PacketSlice previous) {
        boolean fits = Arrays.equals(start.content(), previous.end.content())
                && (!dependsOnServerNumbers || Arrays.equals(start.servers(), previous.end.servers()));
        return fits
                ? Optional.of(new PacketSlice(
                        previous.end, end.renumbered(start, previous.end), dependsOnServerNumbers, measured))
                : Optional.empty();
    }

    Seam end() {
        return end;
    }

    double[] measured() {
        return measured;
    }
}
