package org.twinq.des.internal.lindley;

import org.twinq.des.internal.link.PacketQueue;
import org.twinq.des.internal.link.Packets;

/** One class's packets at a link, while their places in the order of service are settled. */
final class WaitingLine {
    private final PacketQueue queue = new PacketQueue();
    private final double[] lateness;
    /** The place in the order of each packet that has been taken. */
    private final int[] places;

    private double[] times = {};
    private double[] sizes = {};
    private int[] hops = {};
    private int first;
    private int head;
    private int end;
    private double arrival;
    private double size;

    WaitingLine(double[] lateness, int chunk) {
        this.lateness = lateness;
        places = new int[chunk];
    }

    PacketQueue queue() {
        return queue;
    }

    /** Call before any packet is taken. */
    void open() {
        Packets packets = queue.view();
        times = packets.times();
        sizes = packets.sizes();
        hops = packets.hops();
        first = packets.from();
        end = packets.to();
        moveTo(first);
    }

    /** When the next packet's arrival takes effect, or infinity if there is none. */
    double arrival() {
        return arrival;
    }

    double time() {
        return times[head];
    }

    /** Gives the next packet a place, and returns its size. */
    double take(int place) {
        double taken = size;
        places[head - first] = place;
        moveTo(head + 1);
        return taken;
    }

    private void moveTo(int index) {
        head = index;
        if (index < end) {
            arrival = times[index] * lateness[hops[index]];
            size = sizes[index];
        } else {
            arrival = Double.POSITIVE_INFINITY;
        }
    }

    /** Moves the packets that were taken to their places. */
    void close(Packets out) {
        Packets packets = queue.view();
        for (int i = first; i < head; i++) {
            packets.copy(i, out, places[i - first]);
        }
        queue.remove(head - first);
    }
}
