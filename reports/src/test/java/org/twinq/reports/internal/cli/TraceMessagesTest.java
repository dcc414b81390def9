package org.twinq.reports.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TraceMessagesTest {
    @TempDir
    Path folder;

    private Path twoSeries() throws IOException {
        return Files.writeString(
                folder.resolve("my counters.csv"),
                "time,name,v\n0,[a],8\n0,b,1\n10,[a],16\n10,b,1\n20,[a],12\n20,b,1\n");
    }

    @Test
    void aQuestionEndsWithTheUsersCommandAndOneAnswer() throws IOException {
        Path scenario = Files.writeString(
                folder.resolve("s.yaml"), "traffic: [{model: trace, file: my counters.csv}]\nlink: {rate: 1Mb/s}\n");

        assertThat(Twinq.run("run", "--trace", twoSeries(), "--rate", "1Mb/s").err())
                .endsWith("for example: twinq run --trace '" + twoSeries()
                        + "' --rate 1Mb/s --set 'where.name='\\''[a]'\\'''" + System.lineSeparator());
        assertThat(Twinq.run("run", scenario, "--set", "traffic.0.where.name=b").err())
                .contains("--set traffic.0.where.name=b --set traffic.0.unit=Mb/s");
    }

    @ParameterizedTest
    @CsvSource({"b/s,12 b/s,0.0012%", "Mb/s,12 Mb/s,1200%"})
    void aRunSaysWhatItReadAndWarnsOfAnUnlikelyLoad(String unit, String rate, String load) throws IOException {
        assertThat(Twinq.succeed(
                                "run",
                                "--trace",
                                twoSeries(),
                                "--rate",
                                "1Mb/s",
                                "--set",
                                "where.name='[a]'",
                                "--set",
                                "unit=" + unit,
                                "--set",
                                "engine=none",
                                "-o",
                                folder.resolve("out"))
                        .err())
                .contains(
                        "Read my counters.csv: a rate series of 3 samples over 30 s, at a mean rate of " + rate,
                        "is " + load + ", which is unlikely");
    }

    @Test
    void generateWritesWhatTheNameSaysOrRefuses() throws IOException {
        Twinq.succeed(
                "generate", "../examples/thesis.yaml", "--set", "duration=1min", "-o", folder.resolve("x.pcapng"));

        assertThat(Files.readAllBytes(folder.resolve("x.pcapng"))).startsWith(0x0a, 0x0d, 0x0d, 0x0a);
        assertThat(Twinq.run("generate", "../examples/thesis.yaml", "-o", folder.resolve("x.csv.zst"))
                        .exit())
                .isEqualTo(2);
    }
}
