package org.twinq.des.internal.dsol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EventLoopTest {
    @Test
    void anExceptionInAnEventReachesTheCallerAndNoThreadIsLeft() {
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        EventLoop loop = new EventLoop();
        RuntimeException failure = new IllegalStateException("in the event");
        loop.event(0, () -> {
                    throw failure;
                })
                .schedule(1);
        assertThatThrownBy(loop::run).isSameAs(failure);
        assertThat(Thread.getAllStackTraces().keySet()).isSubsetOf(before);
    }

    @Test
    void eventsRunByTimeThenRankAndNeverInThePast() {
        EventLoop loop = new EventLoop();
        List<String> order = new ArrayList<>();
        loop.event(2, () -> order.add("last")).schedule(5);
        loop.event(1, () -> order.add("second")).schedule(5);
        loop.event(3, () -> order.add("first")).schedule(4);
        loop.run();
        assertThat(order).containsExactly("first", "second", "last");
        assertThatThrownBy(() -> loop.event(0, order::clear).schedule(4)).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void manyThreadsCanMakeLoopsAtOnce() {
        assertThat(IntStream.range(0, 8)
                        .mapToObj(thread -> CompletableFuture.supplyAsync(
                                () -> Stream.generate(EventLoop::new)
                                        .limit(300)
                                        .filter(loop -> loop.now() == 0)
                                        .count(),
                                work -> new Thread(work).start()))
                        .toList()
                        .stream()
                        .map(CompletableFuture::join))
                .containsOnly(300L);
    }
}
