package org.twinq.core;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.twinq.config.internal.Type;
import org.twinq.core.internal.text.Spelling;

/** How much a link can hold, the packets in service included. At most one of the two limits is finite. */
public record Buffer(double packets, double bits) {
    public static final Buffer UNLIMITED = new Buffer(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    private static final String FORM = "a buffer such as 100 packets or 25GB";
    private static final Pattern PACKETS = Pattern.compile("(?i)(.*?)\\h*(?:packets?|pkts?)");

    public static final Type<Buffer> TYPE =
            Type.scalar(FORM, Map.of("type", "string"), Buffer::parse).orWord("unlimited", UNLIMITED);

    public static Buffer ofPackets(long packets) {
        return new Buffer((double) packets, Double.POSITIVE_INFINITY);
    }

    public static Buffer ofBits(double bits) {
        return new Buffer(Double.POSITIVE_INFINITY, bits);
    }

    private static Buffer parse(String text) {
        Matcher packets = PACKETS.matcher(text);
        if (text.matches("[\\d.]+")) {
            throw new IllegalArgumentException(Spelling.quote(text) + " has no unit; write " + FORM);
        }
        double limit = packets.matches() ? Dimension.NUMBER.parse(packets.group(1)) : Dimension.SIZE.parse(text);
        if (limit < 1 || (packets.matches() && limit != Math.rint(limit))) {
            throw new IllegalArgumentException("must be at least one bit, or a whole number of packets from 1");
        }
        return packets.matches() ? ofPackets((long) limit) : ofBits(limit);
    }

    public boolean isLimited() {
        return countsPackets() || countsBits();
    }

    public boolean countsPackets() {
        return packets != Double.POSITIVE_INFINITY;
    }

    public boolean countsBits() {
        return bits != Double.POSITIVE_INFINITY;
    }

    /** The limit as a fluid sees it. */
    public double inBits(double meanPacketBits) {
        return countsPackets() ? packets * meanPacketBits : bits;
    }
}
