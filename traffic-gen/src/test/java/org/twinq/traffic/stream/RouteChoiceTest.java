package org.twinq.traffic.stream;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RouteChoiceTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 8, 9, 100, 2048, 2049})
    void skippingLeavesTheLaterChoicesAsTheyWere(int routes) {
        RouteChoice choice = new RouteChoice(
                IntStream.range(0, routes).toArray(),
                IntStream.range(0, routes).mapToDouble(route -> 1 + route % 3).toArray());
        int[] all = new int[200];
        choice.new Choices(7).fill(all, 0, all.length);

        for (int skipped = 0; skipped < 100; skipped++) {
            RouteChoice.Choices later = choice.new Choices(7);
            later.skip(skipped);
            int[] rest = new int[100];
            later.fill(rest, 0, rest.length);

            assertThat(rest).isEqualTo(Arrays.copyOfRange(all, skipped, skipped + 100));
        }
    }
}
