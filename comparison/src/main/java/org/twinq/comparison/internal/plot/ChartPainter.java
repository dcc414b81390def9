package org.twinq.comparison.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYChartBuilder;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.twinq.comparison.internal.result.Reading;

/** Paints a {@link Chart} with XChart, under a legend that wraps to the width. */
final class ChartPainter {
    private static final int LEGEND_ROW = 20;
    private static final int SWATCH = 26;
    private static final int MARGIN = 12;
    private static final int LONGEST_THICK_CURVE = 400;

    private static final Map<Curve.Style, float[]> DASHES = Map.of(
            Curve.Style.DASHED,
            new float[] {6, 4},
            Curve.Style.DOTTED,
            new float[] {1.5f, 2.5f},
            Curve.Style.DASH_DOTTED,
            new float[] {9, 3, 1.5f, 3});

    private record Entry(Curve curve, String text, double x, int row) {}

    private final Chart chart;
    private final int width;
    private final Font font = Palette.font(13);
    private final Map<String, Color> colours;
    private final List<Entry> legend = new ArrayList<>();

    ChartPainter(Chart chart, int width) {
        this.chart = chart;
        this.width = width;
        colours = Palette.of(chart.curves().stream().map(Curve::colour).toList());
        double x = MARGIN;
        int row = 0;
        for (Curve curve : chart.curves().stream().filter(Curve::inLegend).toList()) {
            String text = Palette.fit(
                    curve.label().equals(Reading.PACKET) ? "packets" : curve.label(),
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
        plot().paint(graphics, width, plotHeight());
        graphics.setClip(null);
        graphics.setFont(font);
        for (Entry entry : legend) {
            double y = plotHeight() + LEGEND_ROW * (entry.row() + 0.5);
            Curve.Style style = entry.curve().style();
            graphics.setColor(colour(entry.curve()));
            graphics.setStroke(stroke(entry.curve(), 2));
            if (style != Curve.Style.POINTS) {
                graphics.draw(new Line2D.Double(entry.x(), y, entry.x() + SWATCH, y));
            }
            if (isMarked(style)) {
                graphics.fill(new Ellipse2D.Double(entry.x() + SWATCH / 2.0 - 3.5, y - 3.5, 7, 7));
            }
            graphics.setColor(Palette.INK);
            Images.text(graphics, entry.text(), entry.x() + SWATCH + 6, y + 4.5);
        }
    }

    private XYChart plot() {
        Scale x =
                new Scale(chart.x(), chart.curves().stream().flatMapToDouble(curve -> Arrays.stream(curve.x())), false);
        Scale y = new Scale(
                chart.y(),
                chart.curves().stream()
                        .flatMapToDouble(
                                curve -> Stream.of(curve.y(), curve.high()).flatMapToDouble(Arrays::stream)),
                true);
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
                .setMarkerSize(7)
                .setPlotBorderColor(Palette.GREY)
                .setPlotContentSize(0.95);
        styler.setAxisTitleFont(font)
                .setAxisTickLabelsFont(Palette.font(12))
                .setPlotGridLinesColor(Palette.FAINT)
                .setPlotGridLinesStroke(new BasicStroke(1))
                .setLocale(Locale.ROOT)
                .setXAxisLogarithmic(x.isLog())
                .setYAxisLogarithmic(y.isLog())
                .setXAxisLogarithmicDecadeOnly(true)
                .setYAxisLogarithmicDecadeOnly(true)
                .setXAxisMin(x.min())
                .setXAxisMax(x.max())
                .setYAxisMin(y.min())
                .setYAxisMax(y.max())
                .setXAxisTickMarkSpacingHint(70)
                .setYAxisTickMarkSpacingHint(45);
        styler.setxAxisTickLabelsFormattingFunction(x::tick).setyAxisTickLabelsFormattingFunction(y::tick);
        // XChart refuses to paint without a series, and a chart may have nothing defined.
        plot.addSeries("frame", new double[] {x.min()}, new double[] {y.min()}).setMarker(SeriesMarkers.NONE);
        chart.curves().forEach(curve -> addBand(plot, curve, x, y));
        chart.curves().forEach(curve -> addCurve(plot, curve, x, y));
        return plot;
    }

    private void addCurve(XYChart plot, Curve curve, Scale x, Scale y) {
        boolean stems = curve.style() == Curve.Style.STEMS;
        // A stem is three points of the line: its foot, its top and its foot again.
        int[] kept = Arrays.stream(curve.outline(width))
                .filter(i -> Double.isFinite(x.place(curve.x()[i])))
                .flatMap(i -> stems ? IntStream.of(i, i, i) : IntStream.of(i))
                .toArray();
        double[] values = IntStream.range(0, kept.length)
                .mapToDouble(k -> stems && k % 3 != 1 ? 0 : y.place(curve.y()[kept[k]]))
                .toArray();
        if (Arrays.stream(values).noneMatch(Double::isFinite)) {
            return;
        }
        XYSeries series = plot.addSeries(
                "curve " + plot.getSeriesMap().size(),
                Arrays.stream(kept).mapToDouble(i -> x.place(curve.x()[i])).toArray(),
                values);
        series.setXYSeriesRenderStyle(
                curve.style() == Curve.Style.POINTS
                        ? XYSeries.XYSeriesRenderStyle.Scatter
                        : XYSeries.XYSeriesRenderStyle.Line);
        // The packets lie underneath and wider, so they still show where a model covers them.
        float thickness =
                (curve.x().length > LONGEST_THICK_CURVE && (stems || curve.style() == Curve.Style.LINE) ? 0.9f : 1.6f)
                        * (curve.colour().equals(Reading.PACKET) && colours.size() > 1 ? 1.9f : 1);
        series.setMarker(isMarked(curve.style()) || kept.length == 1 ? SeriesMarkers.CIRCLE : SeriesMarkers.NONE)
                .setMarkerColor(colour(curve))
                .setLineColor(colour(curve))
                .setLineStyle(stroke(curve, thickness))
                .setLineWidth(thickness);
    }

    private void addBand(XYChart plot, Curve curve, Scale x, Scale y) {
        int[] known = IntStream.range(0, curve.low().length)
                .filter(i -> Double.isFinite(curve.low()[i] + y.place(curve.high()[i]) + x.place(curve.x()[i])))
                .toArray();
        if (known.length < 2) {
            return;
        }
        IntUnaryOperator around = step -> known[step < known.length ? step : 2 * known.length - 1 - step];
        double[] xs = IntStream.range(0, 2 * known.length)
                .mapToDouble(step -> x.place(curve.x()[around.applyAsInt(step)]))
                .toArray();
        double[] ys = IntStream.range(0, 2 * known.length)
                .mapToDouble(
                        step -> y.clamp((step < known.length ? curve.low() : curve.high())[around.applyAsInt(step)]))
                .toArray();
        Color colour = colour(curve);
        Color faint = new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), 45);
        plot.addSeries("band " + plot.getSeriesMap().size(), xs, ys)
                .setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.PolygonArea)
                .setMarker(SeriesMarkers.NONE)
                .setLineColor(new Color(0, true))
                .setFillColor(faint);
    }

    private Color colour(Curve curve) {
        return Objects.requireNonNull(colours.get(curve.colour()));
    }

    private static boolean isMarked(Curve.Style style) {
        return style == Curve.Style.POINTS || style == Curve.Style.MARKED_LINE;
    }

    private static BasicStroke stroke(Curve curve, float thickness) {
        float[] dashes = DASHES.get(curve.style());
        return new BasicStroke(
                thickness,
                dashes == null ? BasicStroke.CAP_ROUND : BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_ROUND,
                1,
                dashes,
                0);
    }
}
