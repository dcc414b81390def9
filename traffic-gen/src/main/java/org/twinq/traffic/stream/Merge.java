package org.twinq.traffic.stream;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.twinq.core.internal.series.Sorted;

/**
 * Merges users a window of time at once: each adds its packets of the window as a sorted run, and the runs are sorted
 * together. The window adapts to hold a few packets for each user, so a packet costs the same for ten users as for many
 * thousands, where a heap would cost their logarithm.
 */
final class Merge implements PacketStream {
    private static final int BATCH = 8192;
    private static final int SMALLEST_WINDOW = 1024;
    private static final int LARGEST_WINDOW = 1 << 18;
    private static final int WINDOW_PER_USER = 12;
    private static final int LEAST_ROOM = 16;

    private final User[] users;
    private final double[] next;
    private final double horizon;
    private final boolean routed;
    private final int windowPackets;
    private final Runs runs;
    private final RunSorter sorter = new RunSorter();
    private final PacketBatch batch = new PacketBatch();
    private double start;
    private double width = 1e-3;
    private int room;

    /** @param routed false where every packet takes hop 0 */
    Merge(List<User> users, double horizon, boolean routed) {
        this.users = users.toArray(User[]::new);
        this.next = new double[users.size()];
        this.horizon = horizon;
        this.routed = routed;
        windowPackets = Math.max(SMALLEST_WINDOW, Math.min(LARGEST_WINDOW, WINDOW_PER_USER * users.size()));
        room = 4 * windowPackets;
        runs = new Runs(users.size());
    }

    boolean isRouted() {
        return routed;
    }

    @Override
    public @Nullable PacketBatch next() {
        batch.clear();
        while (start < horizon && batch.size() < BATCH) {
            gather();
            if (routed) {
                for (int run = 0; run < runs.count(); run++) {
                    users[runs.user(run)].route(runs.packets(), runs.from(run), runs.to(run));
                }
            }
            sorter.sort(runs, routed, batch);
        }
        return batch.size() > 0 ? batch : null;
    }

    private void gather() {
        double until = Math.min(horizon, Math.max(start + width, Math.nextUp(start)));
        PacketBatch packets = runs.packets();
        runs.clear();
        double reached = Double.POSITIVE_INFINITY;
        for (int user = 0; user < next.length; user++) {
            if (next[user] < until) {
                int from = packets.size();
                packets.allowUpTo(Math.max(room, from + LEAST_ROOM));
                next[user] = users[user].emit(until, packets);
                runs.add(user, from, packets.size());
            }
            if (next[user] < reached) {
                reached = next[user];
            }
        }
        if (reached < until && users.length > 1) {
            takeBackFrom(reached);
            // No progress means more packets at one instant than there was room for.
            room = reached > start ? 4 * windowPackets : 2 * room;
        }
        width = (Math.min(reached, until) - start) * Math.min(2, windowPackets / (packets.size() + 1.0))
                + Math.ulp(until);
        start = reached;
    }

    /** A user ran out of room at {@code time}, so what the others have from then on must wait for it. */
    private void takeBackFrom(double time) {
        double[] times = runs.packets().times();
        for (int run = 0; run < runs.count(); run++) {
            int cut = Sorted.firstAtLeast(times, runs.from(run), runs.to(run), time);
            if (cut < runs.to(run)) {
                users[runs.user(run)].takeBack(runs.packets(), cut, runs.to(run));
                next[runs.user(run)] = times[cut];
                runs.shorten(run, cut);
            }
        }
        runs.dropEmpty();
    }

    @Override
    public void close() {
        for (User user : users) {
            user.close();
        }
    }
}
