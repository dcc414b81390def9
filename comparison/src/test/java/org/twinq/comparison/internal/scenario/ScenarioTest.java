package org.twinq.comparison.internal.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.twinq.comparison.Scenarios.VIDEO;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinq.comparison.Scenarios;
import org.twinq.config.BadInputException;
import org.twinq.config.internal.Origin;
import org.twinq.traffic.stream.Flow;

class ScenarioTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "rate: 11.33Mb/s|rate: 11.33|test.yaml:8: link.rate: '11.33' has no unit; write a rate such as 2Mb/s",
                "users: 10|user: 10|test.yaml:5: traffic.0.user: unknown key 'user'; the nearest is 'users'",
                "engine: lindley|duration: 2h|test.yaml:2: duration: the key is repeated; it is first on line 1",
                "model: video|model: vidoe|test.yaml:4: traffic.0.model: unknown value 'vidoe'; the nearest is 'video'",
                "users: 10|users: 1e9|test.yaml:5: traffic.0.users: must be a whole number from 0 to 1000000",
                "users: 10|users: 2.5|must be a whole number",
                "users: 10|users: [1|not valid YAML",
                "duration: 1h|duration:|test.yaml:1: duration: has no value",
                "duration: 1h|duration: -1h|cannot be negative",
                "duration: 1h|seed: 1|duration: is missing",
                "duration: 1h|version: 2|needs a newer twinq",
                "engine: lindley|dt: 1us|test.yaml:2: dt: 60 min in steps of 1 µs is over the limit",
                "engine: lindley|grid: 45s|whole multiple or fraction",
                "engine: lindley|warmup: 1h|leaves no bin",
                "engine: lindley|alpha: fit|write it as models.logistic.alpha",
                "engine: lindley|models: {logistic: {alpha: 0.05}}|an inverse size such as 0.05/Mb",
                "engine: lindley|compare: [logistik]|the nearest is 'logistic'",
                "engine: lindley|intensity: 200%|out of reach",
                "engine: lindley|expect: {point: {global_error: 2%}}|expect.point.global_error: unknown value",
                "engine: lindley|expect: {multiscale: {global_relative_error: 2%}}|unknown model 'multiscale'",
                "engine: lindley|expect: {point: {max_delay_gap_s: 2}}|has no unit",
                "engine: lindley|expect: {point: {max_delay_gap_s: {limit: 2s, link: core}}}|no link 'core'",
                "engine: lindley|sweep: {traffic.0.user: [1, 2]}|test.yaml:2: sweep.traffic.0.user.0: unknown key 'user'",
                "engine: lindley|sweep: {traffic.3.users: [1, 2]}|not an index",
                "engine: lindley|sweep: {link.rate: [1Mb/s, 2]}|sweep.link.rate.1: '2' has no unit",
                "engine: lindley|sweep: {seed: {from: 1, to: 500, steps: 500}, dt: {from: 1s, to: 50s, steps: 50}}|over the limit of 10,000 points",
                "users: 10|route: [lnk]|unknown link 'lnk'",
                "users: 10|route: [link, link]|cycle: link -> link",
                "users: 10|routes: [{via: link, share: 90%}]|add up to 0.9",
                "rate: 11.33Mb/s|rate: {schedule: {0s: 0b/s, 2h: 1Mb/s}}|link 'link' is down for the whole run",
                "rate: 11.33Mb/s|{rate: 1Mb/s, buffer: 100}|100 packets, 25GB or 50ms",
                "rate: 11.33Mb/s|{rate: 1Mb/s, servers: 2, initial_queue: 1MB}|link.initial_queue"
            })
    void badInputNamesThePlaceAndTheRightForm(String line, String replacement, String message) {
        assertThatThrownBy(() -> Scenarios.load(VIDEO.replace(line, replacement)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message)
                .hasMessageNotContaining("\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{model: fgn, rate: 1Mb/s, sd: 1Mb/s}|step=[1s, 100ms, 100us]|step.2: the run is over the limit",
                "{model: fgn, rate: 1Mb/s, sd: 1Mb/s, step: 1ms}|profile=[1, 2]|step: the run is over the limit",
                "{model: markov, rates: 1Mb/s, generator: [[0]]}|noise=[0b, 1Mb]|it needs 'bench: buffer-tails'",
                "{model: bursts, interpacket: 0s, interburst: 1h}|burst_size=[10, 1e8]|packets at one instant"
            })
    void whatWouldStopALaterPointIsFoundBeforeTheFirst(String source, String sweep, String message) {
        assertThatThrownBy(() -> Scenarios.load(VIDEO, "traffic=" + source, "sweep.traffic.0." + sweep))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aPlugInIsAskedBeforeTheFirstRunToo() {
        Flow refusing = Flow.of(
                (random, horizon) -> {
                    throw new BadInputException("too long");
                },
                1);
        assertThatThrownBy(() -> refusing.requireDrawable(1)).hasMessage("too long");
    }

    @Test
    void refusesDeepNestingAndExplodingAliases() {
        assertThatThrownBy(() -> Scenarios.load("a: " + "[".repeat(10_000)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("over the limit of 40 levels");
        assertThatThrownBy(() -> Scenarios.load("a: &a [*a]"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("aliases");
        String bomb = IntStream.range(1, 30)
                .mapToObj(i -> "k" + i + ": &k" + i + " [*k" + (i - 1) + ", *k" + (i - 1) + ", *k" + (i - 1) + "]\n")
                .collect(Collectors.joining("", "k0: &k0 [x]\n", ""));
        assertThatThrownBy(() -> Scenarios.load(bomb))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("aliases");
    }

    @Test
    void valuesCharactersAndLinksAreCountedBeforeAnyIsRead() {
        String row = "[" + "1, ".repeat(998) + "1]";
        assertThatThrownBy(() -> Scenarios.load("a: &a " + row + "\nb: [" + "*a, ".repeat(1999) + "]"))
                .hasMessage("test.yaml:2: its aliases expand past the limit of 2,000,000 values");
        assertThatThrownBy(
                        () -> Scenarios.load("a: &a " + "x".repeat(1 << 14) + "\nb: [" + "*a, ".repeat(1 << 10) + "]"))
                .hasMessageContaining("16,777,216 characters");
        assertThatThrownBy(() -> Scenarios.load(IntStream.range(0, 20_000)
                        .mapToObj(link -> "  l" + link + ": {rate: wrong}\n")
                        .collect(Collectors.joining("", "links:\n", ""))))
                .hasMessage("test.yaml:10002: links: over the limit of 10,000 links");
    }

    @Test
    void ofSeveralMergedMappingsTheEarlierWinsAndAnOwnKeyBeatsBoth() {
        assertThat(Yamls.parse(
                                "a: &a {x: 1, y: 1}\nb: &b {x: 2, y: 2, z: 2}\nc: {<<: [*a, *b], y: 3}",
                                Origin.of("test"))
                        .asMapping("")
                        .entries()
                        .get("c")
                        .plain())
                .isEqualTo(Map.of("x", "1", "y", "3", "z", "2"));
    }

    @Test
    void severalDocumentsAreNamedAsTheCause() {
        assertThat(Scenarios.load("---\n" + VIDEO + "...\n").points()).hasSize(1);
        assertThatThrownBy(() -> Scenarios.load(VIDEO + "---\n" + VIDEO))
                .hasMessageStartingWith("test.yaml:9: a second YAML document starts here");
    }

    @Test
    void aSweepIsAGridOfListsAndRanges() {
        Plan scenario = Scenarios.load(
                VIDEO,
                "sweep.dt={from: 500ms, to: 2min, steps: 2}",
                "sweep.link.buffer={from: 10 packets, to: 1000 packets, steps: 3, spacing: log}");
        assertThat(scenario.points())
                .extracting(point -> String.join(" ", point.swept().values()))
                .containsExactly(
                        "500ms 10 packets",
                        "500ms 100 packets",
                        "500ms 1000 packets",
                        "120s 10 packets",
                        "120s 100 packets",
                        "120s 1000 packets");
    }

    @Test
    void anOverrideThatWouldHaveNoEffectIsRefused() {
        assertThatThrownBy(() -> Scenarios.load(VIDEO + "sweep: {dt: [1s, 2s]}", "dt=5s"))
                .hasMessageContaining("the sweep sets this key");
        assertThatThrownBy(() -> Scenarios.load(VIDEO, "sed=")).hasMessageContaining("no such key to remove");
        assertThatThrownBy(() -> Scenarios.load(VIDEO, "intensity=60%", "sweep.traffic.0.interuse=[1min, 2min]"))
                .hasMessageContaining("would change nothing");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "intensity=60%",
                "sweep.dt=[7s, 60s]",
                "sweep.traffic.0=[{model: video}, {model: poisson, rate: 1Mb/s}]",
                "sweep.compare=[[point], [logistic, diffusion]]",
                "sweep.link.buffer=[unlimited, 1MB]",
                "sweep.traffic.0.interburst=[2s, {distribution: pareto, mean: 2s, shape: 2}]",
                "traffic.0.name='null'",
                "traffic.0.profile={'00:10': 2, '00:20': 0.5}",
                "models.logistic.alpha=fit"
            })
    void theCompleteScenarioGivesTheSameResult(String setting) {
        Plan scenario = Scenarios.load(VIDEO, "duration=30min", setting);
        assertThat(Scenarios.summary(Scenarios.run(Scenarios.load(Yamls.write(scenario.complete())))))
                .isEqualTo(Scenarios.summary(Scenarios.run(scenario)));
    }

    @Test
    void filesAreRelativeToTheScenarioAndStayFoundFromElsewhere(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("a b.csv"), "time,length\n0,100\n3,100\n");
        Files.writeString(folder.resolve("c.csv"), "time,length\n0,100\n900,100\n");
        Path file = Files.write(
                folder.resolve("s.yaml"),
                "link:\u00a0{rate: 1kb/s}\r\ntraffic: {model: trace}\r\nsweep: {traffic.0.file: [a b.csv, c.csv]}\r\n"
                        .getBytes(StandardCharsets.UTF_16));
        Plan scenario = Plan.of(Yamls.read(file), List.of(), Plugins.onClassPath());
        assertThat(Scenarios.summary(Scenarios.run(Scenarios.load(Yamls.write(scenario.complete())))))
                .isEqualTo(Scenarios.summary(Scenarios.run(scenario)));
    }
}
