package org.twinq.traffic.stream;
import org.twinq.traffic.internal.CheckedSource;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.twinq.config.BadInputException;
import org.twinq.core.Network;
import org.twinq.core.Schedule;
import org.twinq.core.Seeds;
import org.twinq.core.internal.text.Spelling;
import org.twinq.traffic.PacketSource;
import org.twinq.traffic.RateSink;
import org.twinq.traffic.Traffic;
import org.twinq.traffic.Demand;
import org.twinq.traffic.internal.KnownDemand;
import org.twinq.traffic.Recording;

/**
 * Independent users who behave alike.
 *
 * @param model the name of their traffic model, for messages
 * @param profile how fast their clock runs at each time of day, or null for always 1
 */
public record Flow(
        String name,
        String model,
        Traffic traffic,
        int users,
        @Nullable Schedule profile) {
    public static Flow of(Traffic traffic, int users) {
        return new Flow("flow", "traffic", traffic, users, null);
    }

    public Flow withTraffic(Traffic other) {
        return new Flow(name, model, other, users, profile);
    }

    /** The expected rate of all users between two times, where the model declares one or it is recorded. */
    public OptionalDouble meanRate(double from, double to) {
        if (traffic instanceof Recording recording) {
            return OptionalDouble.of(users * recording.bitsBetween(ownTime(from), ownTime(to)) / (to - from));
        }
        return traffic.meanRate().stream()
                .map(rate -> rate * users * (ownTime(to) - ownTime(from)) / (to - from))
                .findAny();
    }

    /** Of all users. A plug-in is taken to send its declared rate in packets of a usual size. */
    public Demand demand(double horizon) {
        return (traffic instanceof KnownDemand known
                        ? known.demand(ownTime(horizon))
                        : Demand.ofPackets(traffic.meanRate().orElse(0) * ownTime(horizon), Network.USUAL_PACKET_BITS))
                .times(users);
    }

    /** The part of its demand up to the horizon that its profile puts between two times. */
    public double shareBetween(double from, double to, double horizon) {
        return ownTime(horizon) == 0 ? 0 : (ownTime(to) - ownTime(from)) / ownTime(horizon);
    }

    /** Fails now if its users' sources would refuse to open. A plug-in can only be asked by opening one. */
    public void requireDrawable(double horizon) {
        if (users > 0 && traffic instanceof KnownDemand known) {
            known.requireDrawable(ownTime(horizon));
        } else if (users > 0) {
            packets(0, horizon).close();
        }
    }

    /** Fails now if a merge could not hold what one of its users sends at one instant. */
    public void requireMergeable() {
        if (users > 0 && traffic instanceof KnownDemand known && known.packetsAtOnce() > PacketBatch.MAX_SIZE) {
            throw new BadInputException("flow " + Spelling.quote(name) + " is over the limit of "
                    + Spelling.count(PacketBatch.MAX_SIZE, "packet")
                    + " at one instant; give its bursts an interpacket time");
        }
    }

    /** Where a recording ends, after any profile. */
    public OptionalDouble end() {
        if (!(traffic instanceof Recording recording)) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(profile == null ? recording.end() : profile.lastTimeAt(recording.end()));
    }

    /** Whether the rates are the original, and the packets made from them. */
    public boolean holdsRates() {
        return traffic instanceof Recording recording && recording.holdsRates();
    }

    PacketSource packets(long userSeed, double horizon) {
        PacketSource source = traffic.packets(Seeds.generator(userSeed), ownTime(horizon));
        PacketSource checked = source instanceof BulkSource ? source : new CheckedSource(source, model);
        return profile == null ? checked : new ProfiledSource(checked, profile);
    }

    /** Adds one user's traffic by the model's shortcut, if it has one. */
    boolean rates(long userSeed, double horizon, RateSink sink) {
        RateSink placed = profile == null ? sink : ProfiledSource.rates(sink, profile);
        return traffic.rates(Seeds.generator(userSeed), ownTime(horizon), (from, to, packets, bits) -> {
            if (!(from <= to && packets >= 0 && bits >= 0 && Double.isFinite(to - from + packets + bits))) {
                throw new BadInputException("traffic model " + Spelling.quote(model) + " gave " + bits + " bits in "
                        + packets + " packets from " + from + " s to " + to
                        + " s; a span runs forward and holds no negative amount");
            }
            placed.add(from, to, packets, bits);
        });
    }

    private double ownTime(double time) {
        return profile == null ? time : profile.between(0, time);
    }
}
