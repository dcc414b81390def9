package org.twinq.traffic.stream;

/** The packets of one window, as one sorted run for each user who has any, in the order of the users. */
final class Runs {
    private final PacketBatch packets = new PacketBatch();
    private final int[] users;
    private final int[] starts;
    private final int[] ends;
    private int count;
    private int total;

    Runs(int capacity) {
        users = new int[capacity];
        starts = new int[capacity];
        ends = new int[capacity];
    }

    PacketBatch packets() {
        return packets;
    }

    int count() {
        return count;
    }

    /** The number of packets in all runs. */
    int total() {
        return total;
    }

    int user(int run) {
        return users[run];
    }

    int from(int run) {
        return starts[run];
    }

    int to(int run) {
        return ends[run];
    }

    void clear() {
        packets.clear();
        count = 0;
        total = 0;
    }

    void add(int user, int from, int to) {
        if (to > from) {
            users[count] = user;
            starts[count] = from;
            ends[count++] = to;
            total += to - from;
        }
    }

    void shorten(int run, int to) {
        ends[run] = to;
    }

    /** Call after {@link #shorten}. */
    void dropEmpty() {
        int before = count;
        count = 0;
        total = 0;
        for (int run = 0; run < before; run++) {
            add(users[run], starts[run], ends[run]);
        }
    }
}
