package org.twinq.des.internal.link;

/** Packets in first-in-first-out order, in rings of primitives that grow as needed. */
public final class PacketQueue {
    private double[] times = new double[16];
    private double[] births = new double[times.length];
    private double[] sizes = new double[times.length];
    private int[] hops = new int[times.length];
    private int head;
    private int size;

    /** @param born when the packet entered the network */
    public void add(double time, double born, double bits, int hop) {
        if (size == times.length) {
            grow();
        }
        int at = (head + size++) & (times.length - 1);
        times[at] = time;
        births[at] = born;
        sizes[at] = bits;
        hops[at] = hop;
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    /** The time of the first packet, or infinity if there is none. */
    public double time() {
        return size == 0 ? Double.POSITIVE_INFINITY : times[head];
    }

    double born() {
        return births[head];
    }

    double bits() {
        return sizes[head];
    }

    int hop() {
        return hops[head];
    }

    public void remove() {
        head = (head + 1) & (times.length - 1);
        size--;
    }

    /** Moves the first packet into a link, as an arrival at its time. */
    public void deliver(Inlet inlet) {
        int first = head;
        remove();
        inlet.arrive(times[first], births[first], sizes[first], hops[first]);
    }

    private void grow() {
        int capacity = Math.multiplyExact(2, size);
        times = unwrapped(times, new double[capacity]);
        births = unwrapped(births, new double[capacity]);
        sizes = unwrapped(sizes, new double[capacity]);
        hops = unwrapped(hops, new int[capacity]);
        head = 0;
    }

    private <A> A unwrapped(A ring, A larger) {
        System.arraycopy(ring, head, larger, 0, size - head);
        System.arraycopy(ring, 0, larger, size - head, head);
        return larger;
    }
}
