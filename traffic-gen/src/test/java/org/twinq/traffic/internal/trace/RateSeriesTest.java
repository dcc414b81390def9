package org.twinq.traffic.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinq.core.TimeGrid;
import org.twinq.traffic.Recording;
import org.twinq.traffic.internal.Drawn;

class RateSeriesTest {
    private TraceFiles files;

    @BeforeEach
    void useFolder(@TempDir Path folder) {
        files = new TraceFiles(folder);
    }

    private static double[] rates(Trace trace) {
        Recording recording = trace.replay(0, 8);
        TimeGrid grid = TimeGrid.covering(recording.end(), recording.suitableDt());
        return Drawn.workload(recording, 1).inflow(0, 1, grid).rates();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "time,rate_bps\\n0,800\\n10,1600\\n20,0|gaps|zero",
                "Time,eth0\\n0,0.8 kb/s\\n10,200 B/s\\n20,0 b/s|gaps|zero",
                "Time,In (kbit/s)\\n20,0\\n10,1.6\\n0,0.8|gaps|zero",
                "time,Bytes per interval\\n0,1000\\n10,2000\\n20,0|gaps|zero",
                "timestamp,value\\n0,1000\\n10,2000\\n20,0|unit|B/interval",
                "timestamp,value\\n0,0.0008\\n10,0.0016\\n20,0|unit|Mbps",
                "timestamp,ifInOctets\\n0,5000\\n10,6000\\n20,8000\\n30,8000|unit|B/total",
                "time,bps\\n45671.5,800\\n45671.500115741,1600\\n45671.500231481,0|time_unit|d",
                "time,up bps,down bps\\n0,1,800\\n10,1,1600\\n20,1,0|column|down",
                "time,bps\\n0,800\\n10,1000\\n10,2200\\n20,0|gaps|zero"
            })
    void everyFormGivesTheSameRates(String text, String option, String value) {
        assertThat(rates(files.read(text.replace("\\n", "\n"), option, value)))
                .containsExactly(new double[] {800, 1600, 0}, within(1e-9));
    }

    @Test
    void aGapIsSilenceOrHeldAndIsReported() {
        String text = "time,bps\n0,5\n1,6\n2,\n3,NaN\n4,7\n5,8\n";
        assertThat(rates(files.read(text))).containsExactly(5, 6, 0, 0, 7, 8);
        assertThat(rates(files.read(text, "gaps", "hold"))).containsExactly(5, 6, 6, 6, 7, 8);
        assertThat(files.read(text).remarks().warnings())
                .anyMatch(warning -> warning.startsWith("gaps, read as no traffic"));
    }

    @ParameterizedTest
    @CsvSource({
        "2024-10-27,02:20 02:40 02:00 02:20 02:40,",
        "2024-10-27,02:20 02:40 02:00 02:20 02:40,Europe/Madrid",
        "2024-03-31,01:20 01:40 03:00 03:20 03:40,Europe/Madrid"
    })
    void aChangeOfTheClocksLeavesNoGapOrOverlap(String day, String clocks, String zone) {
        String[] times = clocks.split(" ");
        String text = IntStream.range(0, 5)
                .mapToObj(i -> day + " " + times[i] + "," + (i + 1))
                .collect(Collectors.joining("\n", "time,bps\n", ""));
        assertThat(rates(zone == null ? files.read(text) : files.read(text, "time_zone", zone)))
                .containsExactly(1, 2, 3, 4, 5);
    }

    @Test
    void samplesStampedWithOneTimeFillTheGapBeforeThem() {
        assertThat(rates(files.read("time,bps\n0,1\n5,2\n24,3\n24,4\n24,5\n25,6\n30,7\n35,8\n")))
                .containsExactly(1, 2, 3, 4, 5, 6, 7, 8);
    }

    @Test
    void aSeriesWithoutAUnitCanBeInspectedButNotReplayed() {
        Trace trace =
                files.read("timestamp,bytes\n2025-01-10 08:00,900\n2025-01-10 08:05,1200\n2025-01-10 08:10,700\n");
        assertThat(trace.facts()).containsEntry("samples", 3).containsEntry("step_s", 300.0);
        assertThatThrownBy(() -> trace.replay(0, 8)).hasMessageContaining("set unit");
    }

    @Test
    void synthesisedPacketsCarryTheRateAndLoseNoBits() {
        assertThat(TraceFiles.packets(files.read("time,bps\n0,24000\n1,3000\n2,9000\n"))
                        .times())
                .containsExactly(new double[] {0.25, 0.75, 2 + 1 / 3.0}, within(1e-12));
    }
}
