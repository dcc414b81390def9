package org.twinq.des.internal.lindley;

import org.twinq.core.Link;
import org.twinq.core.Network;
import org.twinq.des.internal.link.Inlet;
import org.twinq.des.internal.link.NetworkState;
import org.twinq.des.internal.link.PacketQueue;
import org.twinq.des.internal.server.Server;

/**
 * Lindley's recursion for one server and one class: a packet's departure is known when it arrives, so none waits in
 * memory.
 */
public final class FifoLink extends Inlet {

    private final Server server;

    /** When each packet in the link is due, where the buffer counts them. */
    private final PacketQueue departures = new PacketQueue();

    FifoLink(NetworkState state, int link) {
        super(state, link);
        Link spec = state.network().links().get(link);

        server = new Server(spec.rate(), state.ties());
        if (state.preload(link, server)) {
            hold();
        }
    }

    public static boolean covers(Network network, int link) {
        Link spec = network.links().get(link);
        return spec.servers() == 1
                && spec.serviceFactor().isEmpty()
                && network.priorities(link).size() <= 1;
    }

    @Override
    public void advanceTo(double time) {
        while (!departures.isEmpty() && departures.time() <= time) {
            departures.remove();
        }
    }

    @Override
    protected boolean isFull() {
        return departures.size() >= buffer.packets();
    }

    @Override
    protected double backlogFound(double time) {
        return server.backlogFound(time);
    }

    @Override
    protected void enqueue(double time, double born, double bits, int hop) {
        server.accept(time, bits);
        hold();
        state.depart(time, born, bits, hop, server);
    }

    private void hold() {
        if (buffer.countsPackets()) {
            departures.add(server.due(), 0, 0, 0);
        }
    }
}
