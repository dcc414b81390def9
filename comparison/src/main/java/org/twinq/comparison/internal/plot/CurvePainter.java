package org.twinq.comparison.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Draws each curve as one path. XChart's series draw every segment apart, which restarts the dashes at each point and
 * makes an SVG ten times the size.
 *
 * @param x from a value to its place on the screen, which is NaN if it has none
 * @param yClamped as {@code y}, but at the edge of the plot for a value beyond it
 */
record CurvePainter(Graphics2D graphics, DoubleUnaryOperator x, DoubleUnaryOperator y, DoubleUnaryOperator yClamped) {
    private static final int LONGEST_THICK_CURVE = 400;
    private static final int MOST_LARGE_MARKS = 30;
    private static final int DIAMOND = 6;
    private static final int LONE_BAND_WIDTH = 8;
    private static final int MOST_BAND_POINTS = 700;
    private static final Map<Curve.Style, float[]> DASHES = Map.of(
            Curve.Style.DASHED,
            new float[] {6, 4},
            Curve.Style.DOTTED,
            new float[] {1.5f, 2.5f},
            Curve.Style.DASH_DOTTED,
            new float[] {9, 3, 1.5f, 3});

    void line(Curve curve, Color colour, int width, boolean wide) {
        Path2D path = new Path2D.Double();
        List<Point2D> points = Arrays.stream(curve.outline(width / 2))
                .<Point2D>mapToObj(
                        i -> new Point2D.Double(x.applyAsDouble(curve.x()[i]), y.applyAsDouble(curve.y()[i])))
                .toList();
        IntPredicate shown = i -> i >= 0
                && i < points.size()
                && Double.isFinite(points.get(i).getX() + points.get(i).getY());
        graphics.setColor(colour);
        if (curve.style() == Curve.Style.DIAMONDS) {
            IntStream.range(0, points.size())
                    .filter(shown)
                    .mapToObj(points::get)
                    .forEach(point -> diamond(point.getX(), point.getY()));
            return;
        }
        for (int i : IntStream.range(0, points.size()).filter(shown).toArray()) {
            Point2D point = points.get(i);
            if (curve.style() == Curve.Style.STEMS || !shown.test(i - 1)) {
                path.moveTo(
                        point.getX(), curve.style() == Curve.Style.STEMS ? yClamped.applyAsDouble(0) : point.getY());
            }
            path.lineTo(point.getX(), point.getY());
            if (isMarked(curve.style()) || points.size() == 1) {
                mark(point.getX(), point.getY(), points.size() > MOST_LARGE_MARKS ? 2.3 : 3);
            }
        }
        if (curve.style() != Curve.Style.POINTS) {
            graphics.setStroke(stroke(
                    curve.style(),
                    (curve.x().length > LONGEST_THICK_CURVE && !DASHES.containsKey(curve.style()) ? 0.9f : 1.5f)
                            * (wide ? 1.9f : 1)));
            graphics.draw(path);
        }
    }

    /** It breaks where the curve does. */
    void band(Curve curve, Color colour) {
        IntPredicate isKnown = i -> Double.isFinite(curve.low()[i] + curve.high()[i] + x.applyAsDouble(curve.x()[i]));
        for (int from = 0, to; from < curve.low().length; from = to + 1) {
            to = IntStream.range(from, curve.low().length)
                    .filter(isKnown.negate())
                    .findFirst()
                    .orElse(curve.low().length);
            if (to > from) {
                band(curve, colour, IntStream.range(from, to).toArray());
            }
        }
    }

    private void band(Curve curve, Color colour, int[] known) {
        // A long band is drawn by the lowest and highest of each group of bins.
        int group = (known.length + MOST_BAND_POINTS - 1) / MOST_BAND_POINTS;
        int groups = (known.length + group - 1) / group;
        Path2D outline = new Path2D.Double();
        outline.moveTo(x.applyAsDouble(curve.x()[known[0]]), yClamped.applyAsDouble(curve.high()[known[0]]));
        for (int step = 0; step < 2 * groups; step++) {
            boolean below = step < groups;
            int first = group * (below ? step : 2 * groups - 1 - step);
            int count = Math.min(group, known.length - first);
            double edge = below
                    ? StatUtils.min(curve.low(), known[first], count)
                    : StatUtils.max(curve.high(), known[first], count);
            outline.lineTo(x.applyAsDouble(curve.x()[known[first + count / 2]]), yClamped.applyAsDouble(edge));
        }
        graphics.setColor(new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), 45));
        if (outline.getBounds2D().getWidth() >= 1) {
            graphics.fill(outline);
        } else {
            graphics.setStroke(new BasicStroke(LONE_BAND_WIDTH, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
            graphics.draw(outline);
        }
    }

    /** A legend's sample of a style, in screen coordinates. */
    void swatch(Curve.Style style, Color colour, double from, double to, double level) {
        graphics.setColor(colour);
        graphics.setStroke(stroke(style, 2));
        if (style == Curve.Style.DIAMONDS) {
            diamond((from + to) / 2, level);
        } else if (style != Curve.Style.POINTS) {
            graphics.draw(new Line2D.Double(from, level, to, level));
        }
        if (isMarked(style)) {
            mark((from + to) / 2, level, 3);
        }
    }

    private void diamond(double centreX, double centreY) {
        Path2D outline = new Path2D.Double();
        outline.moveTo(centreX - DIAMOND, centreY);
        outline.lineTo(centreX, centreY - DIAMOND);
        outline.lineTo(centreX + DIAMOND, centreY);
        outline.lineTo(centreX, centreY + DIAMOND);
        outline.closePath();
        graphics.setStroke(new BasicStroke(2));
        graphics.draw(outline);
    }

    private void mark(double centreX, double centreY, double radius) {
        graphics.fill(new Ellipse2D.Double(centreX - radius, centreY - radius, 2 * radius, 2 * radius));
    }

    private static boolean isMarked(Curve.Style style) {
        return style == Curve.Style.POINTS || style == Curve.Style.MARKED_LINE;
    }

    private static BasicStroke stroke(Curve.Style style, float thickness) {
        float[] dashes = DASHES.get(style);
        return new BasicStroke(
                thickness,
                dashes == null ? BasicStroke.CAP_ROUND : BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_ROUND,
                1,
                dashes,
                0);
    }
}
