package org.example.library;

import java.util.Objects;
import org.twinq.core.Link;
import org.twinq.core.TimeGrid;
import org.twinq.des.PacketResult;
import org.twinq.des.PacketSimulator;
import org.twinq.traffic.model.VideoUser;
import org.twinq.traffic.stream.Flow;
import org.twinq.traffic.stream.PacketBatch;
import org.twinq.traffic.stream.PacketStream;
import org.twinq.traffic.stream.Workload;

/** Draws ten video users, and puts their packets through the G/D/1 queue, with no scenario. */
public final class VideoThroughAQueue {
    private VideoThroughAQueue() {}

    public static void main(String[] args) {
        Workload workload = Workload.of(Link.of("link", 11.33e6), Flow.of(VideoUser.ofThesis(), 10));
        TimeGrid twoHours = TimeGrid.of(60, 120);
        long seed = 1;

        try (PacketStream packets = workload.packets(seed, twoHours.horizon())) {
            PacketBatch first = Objects.requireNonNull(packets.next(), "no user watches");
            System.out.printf(
                    "The first packet has %.0f bits, and arrives at %.6f s.%n", first.bits()[0], first.times()[0]);
        }

        PacketResult.AtLink link =
                PacketSimulator.dsol().run(workload, twoHours, seed).link("link");
        System.out.printf(
                "%,d packets take %.3f s on average, and %.3f s at most.%n",
                link.packets(), link.meanDelay(), link.maxDelay());
        System.out.printf(
                "The largest queue at the end of a minute is %.1f Mb.%n",
                link.series().maxQueue() / 1e6);
    }
}
