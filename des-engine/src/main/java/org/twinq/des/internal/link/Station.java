package org.twinq.des.internal.link;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.jspecify.annotations.Nullable;
import org.twinq.core.Link;
import org.twinq.core.Seeds;
import org.twinq.des.internal.server.Server;
import org.twinq.des.internal.server.Ties;

/**
 * A link with waiting lines: any number of servers, under non-preemptive strict priority. Departures at one instant
 * come in the order of their servers, and an arrival takes the idle server that finished last.
 */
public final class Station extends Inlet {
    /** A server and the packet it is sending. */
    public static final class Seat {
        private final int index;
        private final Server server;
        private double arrival;
        private double born;
        private double bits;
        private double due;
        private int hop = NOBODY;

        private Seat(int index, Server server) {
            this.index = index;
            this.server = server;
        }

        public int index() {
            return index;
        }

        public double due() {
            return due;
        }
    }

    private static final int NOBODY = -1;
    private static final double LEAST_FACTOR = 1e-9;

    private final int link;

    private final @Nullable ContinuousSampler serviceFactor;
    private final PacketQueue[] lines;
    private final List<Seat> seats;
    private final ArrayDeque<Seat> idle;
    private final PriorityQueue<Seat> busy = new PriorityQueue<>(Comparator.comparingDouble(Seat::due));
    private final Consumer<Seat> onStart;
    private final Ties ties;
    private final BufferSlots slots;
    private double waitingBits;

    /** @param onStart hears of each seat that starts on a packet */
    public Station(NetworkState state, int link, long seed, Consumer<Seat> onStart) {
        super(state, link);
        Link spec = state.network().links().get(link);

        this.link = link;
        this.onStart = onStart;
        ties = state.ties();

        slots = state.slots(link);
        serviceFactor = spec.serviceFactor()
                .map(factor -> factor.on(Seeds.generator(Seeds.Purpose.SERVICE.seed(seed, link))))
                .orElse(null);
        lines = state.network().priorities(link).stream()
                .map(priority -> new PacketQueue())
                .toArray(PacketQueue[]::new);
        seats = IntStream.range(0, spec.servers())
                .mapToObj(index -> new Seat(index, new Server(spec.rate(), ties)))
                .toList();
        idle = new ArrayDeque<>(seats);
    }

    public List<Seat> seats() {
        return seats;
    }

    /** Starts on the link's initial queue, if it has one. */
    public void open() {
        if (state.preload(link, seats.get(0).server)) {
            Seat seat = idle.pop();
            seat.bits = state.network().links().get(link).initialQueue();
            slots.change(0, 1);
            occupy(seat);
        }
    }

    @Override
    protected boolean isFull() {
        return slots.areFull();
    }

    @Override
    protected void enqueue(double time, double born, double bits, int hop) {
        slots.change(time, 1);
        if (idle.isEmpty()) {
            lines[state.hop(hop).rank()].add(time, born, bits, hop);
            waitingBits += bits;
        } else {
            begin(idle.pop(), time, born, bits, hop);
        }
    }

    @Override
    public void advanceTo(double time) {
        while (isDue(time)) {
            Seat first = busy.remove();
            double instant = ties.justAfter(first.due());
            if (isDue(instant)) {
                departTogether(first, instant);
            } else {
                depart(first);
            }
        }
    }

    private boolean isDue(double time) {
        return !busy.isEmpty() && busy.element().due() <= time;
    }

    private void departTogether(Seat first, double instant) {
        List<Seat> together = new ArrayList<>(List.of(first));
        while (isDue(instant)) {
            together.add(busy.remove());
        }
        together.sort(Comparator.comparingInt(Seat::index));
        together.forEach(this::depart);
    }

    private void depart(Seat seat) {
        if (seat.hop != NOBODY) {
            state.depart(seat.arrival, seat.born, seat.bits, seat.hop, seat.server);
        }
        slots.change(seat.server.finish(), -1);
        for (PacketQueue line : lines) {
            if (!line.isEmpty()) {
                waitingBits -= line.bits();
                begin(seat, line.time(), line.born(), line.bits(), line.hop());
                line.remove();
                return;
            }
        }
        waitingBits = 0;
        seat.bits = 0;
        idle.push(seat);
    }

    private void begin(Seat seat, double arrival, double born, double bits, int hop) {
        seat.arrival = arrival;
        seat.born = born;
        seat.bits = bits;
        seat.hop = hop;
        seat.server.accept(
                arrival, serviceFactor == null ? bits : bits * Math.max(LEAST_FACTOR, serviceFactor.sample()));
        occupy(seat);
    }

    private void occupy(Seat seat) {
        seat.due = seat.server.due();
        busy.add(seat);
        onStart.accept(seat);
    }

    @Override
    protected double backlogFound(double time) {
        double backlog = waitingBits;
        for (int i = 0; i < seats.size(); i++) {
            Seat seat = seats.get(i);
            backlog += seat.bits == 0 ? 0 : seat.server.unsent(seat.bits, seat.server.backlogFound(time));
        }
        return backlog;
    }
}
