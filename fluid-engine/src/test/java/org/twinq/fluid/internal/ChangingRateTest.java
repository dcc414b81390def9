package org.twinq.fluid.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinq.core.Buffer;
import org.twinq.core.Link;
import org.twinq.core.Schedule;
import org.twinq.core.Seeds;
import org.twinq.fluid.FluidQueue;
import org.twinq.fluid.LinkLoad;
import org.twinq.fluid.internal.link.RateSteps;
import org.twinq.fluid.internal.network.HopSeries;
import org.twinq.fluid.solver.FluidModels;

/** How changes of a link's rate within a bin reach each model. */
class ChangingRateTest {
    private static final Link LINK = Link.of("link", 10);
    private static final Map<String, String> NOISY = Map.of("dispersion", "10b", "smooth_time", "2s");

    private static Link alternating(double first, double second, double period) {
        return LINK.withRate(Schedule.of(new double[] {0, period / 2}, new double[] {first, second}, period));
    }

    private static double[] figures(HopSeries series) {
        return Stream.of(series.queue(), series.outflow(), series.lost())
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    @Provide
    Arbitrary<String> models() {
        return Arbitraries.of("logistic", "logistic-hold", "point", "diffusion", "no-queue");
    }

    /** The pieces differ by a part in ten million, and an outage lies among them. */
    @Property(seed = "1", tries = 100)
    void cuttingARateIntoPiecesChangesNoModel(@ForAll long seed, @ForAll("models") String model) {
        UniformRandomProvider random = Seeds.generator(seed);
        double[] inflow = random.doubles(6, 0, 14).toArray();
        double[] whole = {0, 100, 130};
        double[] cut = DoubleStream.concat(Arrays.stream(whole), random.doubles(1L << random.nextInt(12), 0, 360))
                .sorted()
                .toArray();
        Link link = LINK.withBuffer(random.nextBoolean() ? Buffer.UNLIMITED : Buffer.ofBits(100));
        Function<double[], double[]> solved = starts -> figures(Solved.of(
                model,
                Map.of(),
                link.withRate(Schedule.of(
                        starts,
                        Arrays.stream(starts)
                                .map(start -> start >= 100 && start < 130 ? 0 : 10 + 1e-6 * random.nextDouble())
                                .toArray(),
                        Double.POSITIVE_INFINITY)),
                60,
                inflow));
        assertThat(solved.apply(cut)).containsExactly(solved.apply(whole), within(1e-3));
    }

    /** Each half period at 9 b/s drains a queue, as each at 11 b/s does, so the point queue is empty throughout. */
    @ParameterizedTest
    @ValueSource(doubles = {0.01, 1, 20, 60})
    void diffusionKeepsItsBacklogUnderRealChanges(double period) {
        double[] steady = Solved.of("diffusion", NOISY, LINK, 60, 8, 8).queue();
        assertThat(steady[0]).isGreaterThan(5);
        assertThat(Solved.of("diffusion", NOISY, alternating(9, 11, period), 60, 8, 8)
                        .queue())
                .containsExactly(steady, within(1e-9));
    }

    /** Each dead half second brings 4 bits to a buffer of 3, and each live one empties it. */
    @ParameterizedTest
    @ValueSource(strings = {"point", "diffusion"})
    void shortOutagesStillOverflowAPointQueue(String model) {
        HopSeries result = Solved.of(
                model,
                model.equals("point") ? Map.of() : Map.of("dispersion", "0b"),
                alternating(20, 0, 1).withBuffer(Buffer.ofBits(3)),
                60,
                8);
        assertThat(figures(result)).containsExactly(new double[] {3, (480 - 60 - 3) / 60.0, 60}, within(1e-9));
    }

    /** Stepped through such changes, it would lose half of what comes. */
    @ParameterizedTest
    @ValueSource(strings = {"logistic", "logistic-hold"})
    void theLogisticQueueTakesFastChangesAtTheirMean(String model) {
        Buffer buffer = Buffer.ofBits(1);
        assertThat(figures(Solved.of(model, Map.of(), alternating(0, 20, 0.002).withBuffer(buffer), 1, 11, 8, 12)))
                .containsExactly(
                        figures(Solved.of(model, Map.of(), LINK.withBuffer(buffer), 1, 11, 8, 12)), within(1e-6));
    }

    @Test
    void eightStepsInABinAreFollowedAndNineAreAveraged() {
        Schedule rate = Schedule.of(new double[] {0, 1}, new double[] {4, 13}, 2);
        List<Double> seen = new ArrayList<>();
        RateSteps steps = new RateSteps(RateSteps.USUAL_MOST);
        steps.read(rate, 0, 8).forEach((from, to, each) -> seen.add(each));
        steps.read(rate, 0, 9).forEach((from, to, each) -> seen.add(each));
        assertThat(seen).containsExactly(4.0, 13.0, 4.0, 13.0, 4.0, 13.0, 4.0, 13.0, 8.0);
    }

    /** This law keeps a tenth of a step's inflow, so it would give less for each cut. */
    @Test
    void aPlugInTakesAConstantRateInOneStepHoweverItIsCut() {
        FluidQueue link = FluidQueue.of(
                FluidModels.named("point"), (backlog, inflow, rate, dt) -> inflow * dt / 10, LinkLoad.of(LINK, 10, 1));
        link.advance(alternating(10, 10.000001, 30).rate(), 0, 60, new double[] {5});
        assertThat(link.totalBacklog()).isCloseTo(30, within(1e-9));
    }

    /** The inflow rises from 10 to 30 over the second bin. It passes the rate of 20 halfway, which then falls to 0. */
    @Test
    void eachStepOfTheRateMeetsItsOwnPartOfARisingInflow() {
        Link link = LINK.withRate(Schedule.of(new double[] {0, 7}, new double[] {20, 0}, 8));
        assertThat(Solved.of("logistic", Map.of(), link, 4, 10, 30).queue()[1]).isCloseTo(2.5 + 27.5, within(1e-9));
    }

    @Test
    void ratesThatCountAsOneAreAveragedByTheirTimes() {
        List<Double> seen = new ArrayList<>();
        new RateSteps(2)
                .read(Schedule.of(new double[] {0, 11, 12, 15}, new double[] {1, 10_000, 10_004, 1}, 20), 10, 15)
                .forEach((from, to, each) -> seen.add(each));
        assertThat(seen).containsExactly(1.0, 10_003.0);
    }

    /** Two servers send 20 or nothing, 10 on average. Of 12 b/s, each dead half second loses 3 and leaves 3. */
    @Test
    void aPointQueueThatOverflowsAtTheMeanRateTooLosesNothingTwice() {
        HopSeries result = Solved.of(
                "point", Map.of(), alternating(10, 0, 1).withServers(2).withBuffer(Buffer.ofBits(3)), 60, 12);
        assertThat(figures(result)).containsExactly(new double[] {3, (720 - 180 - 3) / 60.0, 180}, within(1e-9));
    }

    @Test
    void diffusionsBacklogOnTopOfAFullBufferIsLost() {
        Link link = alternating(20, 0, 1).withBuffer(Buffer.ofBits(3));
        HopSeries result = Solved.of("diffusion", NOISY, link, 60, 8);
        assertThat(result.queue()[0]).isCloseTo(3, within(1e-9));
        assertThat(result.lost()[0])
                .isCloseTo(60 + Solved.of("diffusion", NOISY, LINK, 60, 8).queue()[0], within(1e-9));
    }
}
