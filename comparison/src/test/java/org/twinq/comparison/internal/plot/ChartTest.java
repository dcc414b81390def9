package org.twinq.comparison.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.DoubleStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinq.comparison.internal.result.Measure;

class ChartTest {
    @Test
    void peaksSurviveDownsampling() {
        double[] values = new double[1_000_000];
        values[123_457] = 9;
        values[123_458] = -9;
        assertThat(Curve.line("a", Curve.span(0, 1, values.length), values).outline(400))
                .hasSizeLessThan(1700)
                .contains(0, 123_457, 123_458, 999_999)
                .isSorted();
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, 0, 1e-300, 5, 1e25})
    void anyValuesAndNamesGiveAWellFormedSvg(double value) throws Exception {
        Assumptions.assumeTrue(Images.canDraw());
        Chart chart = new Chart(
                "c",
                "",
                Axis.TIME,
                Axis.of("y", Measure.SIZE),
                List.of(Curve.line("<script>&", new double[] {1}, new double[] {value})));
        for (Chart each : List.of(chart, chart.withLogY())) {
            String svg = Images.svg(each, Images.PHONE_WIDTH);
            assertThat(svg).doesNotContain("script", "NaN");
            assertThat(DocumentBuilderFactory.newInstance()
                            .newDocumentBuilder()
                            .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)))
                            .getDocumentElement()
                            .getTagName())
                    .isEqualTo("svg");
        }
    }

    @Test
    void aLogarithmicAxisLabelsEachValueWhereItIsDrawn() {
        Scale scale = new Scale(Axis.of("y", Measure.FRACTION).logarithmic(), DoubleStream.of(2e-5, 0, 0.3), true);
        assertThat(DoubleStream.of(1e-5, 0.01, 1).mapToObj(value -> scale.tick(scale.place(value))))
                .containsExactly("0.001", "1", "100");
        assertThat(scale.place(0.01) - scale.place(0.001)).isCloseTo((scale.max() - scale.min()) / 5, within(1e-12));
        assertThat(scale.place(0)).isNaN();
    }
}
