package org.twinq.comparison.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinq.comparison.result.Measure;

class ImagesTest {
    private static final double[] X = Curve.span(0, 6 * 3600, 2000);

    private static Chart chart(String... names) {
        return new Chart(
                "c",
                "",
                Axis.TIME,
                Axis.of("Queue", Measure.SIZE),
                Stream.of(names)
                        .map(name -> Curve.of(name, X, time -> 250 * time))
                        .toList());
    }

    @BeforeEach
    void needsFonts() {
        Assumptions.assumeTrue(Images.canDraw());
    }

    @Test
    void aPdfHasTheSizeAskedForAndItsTextInAnEmbeddedFont() throws IOException {
        Chart chart = chart("packet", "µ-modèle", "模型");
        byte[] pdf = Images.pdf(chart, Size.parse("3.5x2.5in"));
        try (PDDocument document = Loader.loadPDF(pdf)) {
            assertThat(document.getPage(0).getMediaBox().getWidth()).isEqualTo(252);
            assertThat(document.getPage(0).getMediaBox().getHeight()).isEqualTo(180);
            assertThat(new PDFTextStripper().getText(document)).contains("Time (h)", "packets", "µ-modèle");
            PDResources page = document.getPage(0).getResources();
            PDResources figure = ((PDFormXObject)
                            page.getXObject(page.getXObjectNames().iterator().next()))
                    .getResources();
            assertThat(figure.getFontNames()).hasSize(1);
            assertThat(figure.getFont(figure.getFontNames().iterator().next()).isEmbedded())
                    .isTrue();
        }
        assertThat(Images.pdf(chart, Size.parse("3.5x2.5in"))).isEqualTo(pdf);
    }

    @Test
    void eachOfSeveralCurvesThatCoincideShowsInThePlot() throws IOException {
        Chart chart = chart("packet", "logistic", "logistic-hold", "point", "diffusion");
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(Images.png(chart, Size.PAGE)));
        int[] aboveTheLegend =
                image.getRGB(0, 0, image.getWidth(), image.getHeight() * 3 / 4, null, 0, image.getWidth());
        List<Pen> pens = Pen.of(chart.curves());
        for (Pen pen : pens) {
            assertThat(Arrays.stream(aboveTheLegend)
                            .filter(pixel -> pixel == pen.colour().getRGB())
                            .count())
                    .isGreaterThan(100);
        }
        assertThat(pens.subList(1, 5)).extracting(Pen::dashes).doesNotHaveDuplicates();
        assertThat(pens.subList(1, 5))
                .extracting(pen -> Marker.numbered(pen.rival().orElseThrow()))
                .doesNotHaveDuplicates();
    }

    @Test
    void theTicksThatAreLabelledAreRoundAndCoverTheAxis() throws IOException {
        assertThat(Pattern.compile(">([^<>]+)</text>")
                        .matcher(Images.svg(chart("a"), Size.PAGE))
                        .results()
                        .map(text -> text.group(1)))
                .containsSubsequence(
                        "0", "1", "2", "3", "4", "5", "6", "0", "1", "2", "3", "4", "5", "Time (h)", "Queue (Mb)");
    }

    @ParameterizedTest
    @CsvSource({"8.5cm,321,0", "8.5 x 6 cm,321,227", "252ptx2in,336,192", "800x400,800,400"})
    void sizes(String text, int width, int height) {
        assertThat(Size.parse(text))
                .isEqualTo(new Size(width, height == 0 ? OptionalInt.empty() : OptionalInt.of(height)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "8,5cm", "8", "5cm", "10x1cm", "99999999999999", "2m"})
    void aSizeThatIsNoneOrHasNoRoomIsRefused(String text) {
        assertThatIllegalArgumentException().isThrownBy(() -> Size.parse(text));
    }
}
