package org.twinq.comparison.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYChartBuilder;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.twinq.comparison.result.Subject;

/** Paints a {@link Chart}: XChart's axes and grid, the curves on them, and a legend that wraps to the width. */
final class ChartPainter {
    private static final int LEGEND_ROW = 20;
    private static final int SWATCH = 26;
    private static final int MARGIN = 12;

    private record Entry(Curve curve, String text, double x, int row) {}

    private final Chart chart;
    private final int width;
    private final Font font = Palette.font(13);
    private final Map<Colour, Color> colours;
    private final List<Entry> legend = new ArrayList<>();

    ChartPainter(Chart chart, int width) {
        this.chart = chart;
        this.width = width;
        colours = Palette.of(chart.curves().stream().map(Curve::colour).toList());
        double x = MARGIN;
        int row = 0;
        for (Curve curve : chart.curves().stream().filter(Curve::inLegend).toList()) {
            String text = Palette.fit(
                    curve.label().equals(Subject.PACKETS.name()) ? Subject.PACKETS.label() : curve.label(),
                    font,
                    width - 2 * MARGIN - SWATCH - 6);
            double needed = SWATCH + 6 + Palette.width(text, font);
            if (x > MARGIN && x + needed > width - MARGIN) {
                x = MARGIN;
                row++;
            }
            legend.add(new Entry(curve, text, x, row));
            x += needed + 18;
        }
    }

    int height() {
        return plotHeight() + legendHeight();
    }

    private int plotHeight() {
        return Math.max(270, width * 9 / 20);
    }

    private int legendHeight() {
        return legend.isEmpty()
                ? 0
                : LEGEND_ROW * (legend.get(legend.size() - 1).row() + 1) + 6;
    }

    void paint(Graphics2D graphics) {
        Scale x =
                new Scale(chart.x(), chart.curves().stream().flatMapToDouble(curve -> Arrays.stream(curve.x())), false);
        Scale y = new Scale(
                chart.y(),
                chart.curves().stream()
                        .flatMapToDouble(
                                curve -> Stream.of(curve.y(), curve.high()).flatMapToDouble(Arrays::stream)),
                true);
        XYChart frame = frame(x, y);
        frame.paint(graphics, width, plotHeight());
        graphics.setClip(null);
        CurvePainter curves = new CurvePainter(
                graphics,
                value -> frame.getScreenXFromChart(x.place(value)),
                value -> frame.getScreenYFromChart(y.place(value)),
                value -> frame.getScreenYFromChart(y.clamp(value)));
        chart.curves().forEach(curve -> curves.band(curve, colour(curve)));
        // The packets lie underneath and wider, so they still show where a model covers them.
        chart.curves()
                .forEach(curve -> curves.line(
                        curve,
                        colour(curve),
                        width,
                        curve.colour().equals(new Colour.Of(Subject.PACKETS.name())) && colours.size() > 1));
        graphics.setFont(font);
        for (Entry entry : legend) {
            double middle = plotHeight() + LEGEND_ROW * (entry.row() + 0.5);
            curves.swatch(entry.curve().style(), colour(entry.curve()), entry.x(), entry.x() + SWATCH, middle);
            graphics.setColor(Palette.INK);
            Images.text(graphics, entry.text(), entry.x() + SWATCH + 6, middle + 4.5);
        }
    }

    private XYChart frame(Scale x, Scale y) {
        XYChart plot = new XYChartBuilder()
                .width(width)
                .height(plotHeight())
                .xAxisTitle(Palette.fit(x.title(), font, width - 80))
                .yAxisTitle(y.title())
                .build();
        XYStyler styler = plot.getStyler();
        styler.setLegendVisible(false)
                .setChartTitleVisible(false)
                .setChartBackgroundColor(Color.WHITE)
                .setPlotBackgroundColor(Color.WHITE)
                .setChartFontColor(Palette.INK)
                .setChartPadding(MARGIN)
                .setPlotBorderVisible(false)
                .setPlotContentSize(0.95);
        styler.setAxisTitleFont(font)
                .setAxisTickLabelsFont(Palette.font(12))
                .setPlotGridLinesColor(Palette.FAINT)
                .setPlotGridLinesStroke(new BasicStroke(1))
                .setLocale(Locale.ROOT)
                .setXAxisMin(x.min())
                .setXAxisMax(x.max())
                .setYAxisMin(y.min())
                .setYAxisMax(y.max())
                .setXAxisTickMarkSpacingHint(70)
                .setYAxisTickMarkSpacingHint(45);
        styler.setxAxisTickLabelsFormattingFunction(x::tick).setyAxisTickLabelsFormattingFunction(y::tick);
        // Given evenly spaced data, XChart would put its ticks on those values and not on round ones.
        plot.addSeries("range", x.unevenRange(), y.unevenRange())
                .setMarker(SeriesMarkers.NONE)
                .setLineStyle(SeriesLines.NONE);
        return plot;
    }

    private Color colour(Curve curve) {
        return Objects.requireNonNull(colours.get(curve.colour()));
    }
}
