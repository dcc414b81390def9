package org.twinq.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NetworkTest {
    private static final List<Link> LINKS =
            Stream.of("a", "b", "c", "d").map(name -> Link.of(name, 1)).toList();

    @Test
    void ordersEachLinkAfterItsFeeders() {
        assertThat(new Network(LINKS, List.of(Route.of(0, 3, 1, 0), Route.of(1, 2, 3))).order())
                .containsExactly(2, 3, 1, 0);
    }

    @Test
    void namesACycleThatOnlySeveralRoutesClose() {
        assertThatThrownBy(
                        () -> new Network(LINKS, List.of(Route.of(0, 0, 1, 2), Route.of(1, 2, 3), Route.of(2, 3, 1))))
                .hasMessageEndingWith("b -> c -> d -> b");
    }

    @Test
    void normalisesSharesWithinATenthOfAPercent() {
        DoubleFunction<List<Route>> with = share ->
                Route.normalised(List.of(new Route(0, 0, 0.5, List.of(0)), new Route(0, 0, share, List.of(1))));
        assertThat(with.apply(0.501).get(0).share()).isCloseTo(0.5 / 1.001, within(1e-15));
        assertThatThrownBy(() -> with.apply(0.502)).hasMessageContaining("1.002");
    }

    @Test
    void refusesWhatTheEnginesWouldReadDifferently() {
        assertThatThrownBy(() -> new Network(LINKS, List.of(new Route(0, 0, 0.5, List.of(0)))))
                .hasMessageContaining("add up to 0.5");
        assertThatThrownBy(() -> new Network(LINKS, List.of(Route.of(1, 0)))).hasMessageContaining("flow 0");
        assertThatThrownBy(() -> new Network(LINKS, List.of(Route.of(0, 4)))).hasMessageContaining("lacks");
        assertThatThrownBy(() -> new Network(List.of(LINKS.get(0), LINKS.get(0)), List.of()).indexOf("a"))
                .hasMessageContaining("two links are named");
        assertThatThrownBy(() -> Network.of(LINKS.get(0).withServers(2).withInitialQueue(1)))
                .hasMessageContaining("link 'a' cannot start");
    }
}
