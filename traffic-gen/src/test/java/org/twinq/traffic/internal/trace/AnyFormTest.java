package org.twinq.traffic.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.twinq.config.BadInputException;
import org.twinq.core.Seeds;
import org.twinq.traffic.Recording;
import org.twinq.traffic.internal.Drawn;

class AnyFormTest {
    private static final int TABLES = Integer.getInteger("twinq.tables", 300);
    private static final int MUTATIONS = Integer.getInteger("twinq.mutations", 200);

    private TraceFiles files;

    @BeforeEach
    void useFolder(@TempDir Path folder) {
        files = new TraceFiles(folder);
    }

    /** A refusal is always allowed, so the test also demands that most tables are read. */
    @Test
    void aKnownTraceIsReadRightOrRefused() throws IOException {
        int read = 0;
        for (int seed = 0; seed < TABLES; seed++) {
            WrittenTable table = new WrittenTable(Seeds.generator(seed));
            Recording recording;
            try {
                recording = files.read(table.saved(), table.keys.toArray(String[]::new))
                        .replay(0, 8);
            } catch (BadInputException e) {
                continue;
            }
            read++;
            assertIsRight(table, recording, "seed " + seed + " " + table.keys + "\n" + table.text());
        }
        assertThat(read).isGreaterThan(TABLES / 2);
    }

    private static void assertIsRight(WrittenTable table, Recording recording, String which) {
        assertThat(recording.holdsRates()).as("%s", which).isEqualTo(!table.packets);
        if (table.packets) {
            Drawn packets = Drawn.of(recording, 1, 1, recording.end());
            assertThat(packets.times())
                    .as("%s", which)
                    .containsExactly(
                            Arrays.stream(table.millis)
                                    .mapToDouble(time -> time / 1e3)
                                    .toArray(),
                            within(1e-9));
            assertThat(packets.bits())
                    .as("%s", which)
                    .containsExactly(Arrays.stream(table.values)
                            .mapToDouble(size -> 8.0 * size)
                            .toArray());
            return;
        }
        for (int row = 1; row < table.millis.length; row++) {
            double from = table.millis[row - 1] / 1e3;
            double to = table.millis[row] / 1e3;
            // A counter counts whole bytes.
            assertThat(recording.bitsBetween(from, to))
                    .as("%s", which)
                    .isCloseTo(table.values[row - 1] * (to - from), within(8.01));
        }
    }

    /** Any other exception, such as a decoder's own, would reach the user as a failure of twinq. */
    @Test
    void aDamagedFileIsReadOrRefusedAsBadInput() throws IOException {
        int refused = 0;
        for (int seed = 0; seed < MUTATIONS; seed++) {
            UniformRandomProvider random = Seeds.generator(seed);
            WrittenTable table = new WrittenTable(random);
            byte[] content = seed % 2 == 0 ? table.text().getBytes(StandardCharsets.UTF_8) : table.saved();
            for (int flips = 1 + random.nextInt(4); flips > 0; flips--) {
                content[random.nextInt(content.length)] =
                        (byte) (random.nextBoolean() ? random.nextInt() : "09-:.,e\"\n ".charAt(random.nextInt(10)));
            }
            Throwable thrown = catchThrowable(
                    () -> files.read(content, table.keys.toArray(String[]::new)).replay(0, 8));
            if (thrown != null) {
                assertThat(thrown).as("seed %d", seed).isInstanceOf(BadInputException.class);
                refused++;
            }
        }
        assertThat(refused).isBetween(1, MUTATIONS - 1);
    }
}
