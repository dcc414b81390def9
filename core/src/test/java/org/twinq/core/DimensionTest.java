package org.twinq.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DimensionTest {
    @ParameterizedTest
    @CsvSource({
        "RATE,2Mb/s,2e6",
        "RATE,2 Mbps,2e6",
        "RATE,2mbps,2e6",
        "RATE,2 Mbit/s,2e6",
        "RATE,2MB/s,16e6",
        "RATE,2MBps,16e6",
        "RATE,1.5 Kbps,1500",
        "RATE,1KiB/s,8192",
        "RATE,3 bits per second,3",
        "TIME,90 s,90",
        "TIME,1.5h,5400",
        "TIME,2 days,172800",
        "TIME,38.3min,2298",
        "TIME,3.45ms,0.00345",
        "TIME,7µs,7e-6",
        "SIZE,25GB,2e11",
        "SIZE,1464 bytes,11712",
        "NUMBER,2.5%,0.025",
        "NUMBER,1e3,1000"
    })
    void readsTheSpellingsPeopleUse(Dimension dimension, String text, double expected) {
        assertThat(dimension.parse(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "RATE|10|has no unit",
                "RATE|10mb/s|ambiguous",
                "RATE|10 MB|unit",
                "TIME|1,5h|decimal point",
                "TIME|1e999s|limits",
                "SIZE|NaN|is not a size",
                "TIME|1h30min|unit"
            })
    void refusesTheRestAndSaysWhy(Dimension dimension, String text, String reason) {
        assertThatThrownBy(() -> dimension.parse(text)).hasMessageContaining(reason);
    }

    @Property(seed = "1")
    void aWrittenValueReadsBackUnchanged(
            @ForAll Dimension dimension,
            @ForAll @DoubleRange(min = 0.01, max = 1e12) double value,
            @ForAll @IntRange(min = 1, max = 9999) int divisor) {
        assertThat(dimension.parse(dimension.write(value / divisor))).isEqualTo(value / divisor);
    }
}
