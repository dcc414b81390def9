package org.twinq.comparison.internal.plot;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.twinq.comparison.result.Estimate;
import org.twinq.comparison.result.Subject;
import org.twinq.core.internal.series.Sorted;

/**
 * One series of a chart. A value that is not finite leaves a gap.
 *
 * @param low with {@code high}, a band around the curve; empty for none
 */
public record Curve(
        String label,
        Colour colour,
        Style style,
        double[] x,
        double[] y,
        double[] low,
        double[] high,
        boolean inLegend) {
    public enum Style {
        LINE,
        DASHED,
        DOTTED,
        DASH_DOTTED,
        POINTS,
        MARKED_LINE,
        STEMS,
        DIAMONDS,
        /** Only a remark in the legend. */
        TEXT
    }

    private static final double[] NONE = {};

    public static Curve line(String label, double[] x, double[] y) {
        return new Curve(label, new Colour.Of(label), Style.LINE, x, y, NONE, NONE, true);
    }

    /** A subject's series, in its own colour. */
    public static Curve line(Subject subject, double[] x, double[] y) {
        return line(subject.name(), x, y);
    }

    public static Curve of(String label, double[] x, DoubleUnaryOperator function) {
        return line(label, x, Arrays.stream(x).map(function).toArray());
    }

    /** A value from a paper. */
    public static Curve publishedPoint(String label, double x, double y) {
        return line(label, new double[] {x}, new double[] {y})
                .coloured(Colour.Fixed.BLACK)
                .styled(Style.DIAMONDS);
    }

    /** A level from a paper, drawn between two positions. */
    public static Curve publishedLevel(String label, double from, double to, double y) {
        return line(label, new double[] {from, to}, new double[] {y, y})
                .coloured(Colour.Fixed.BLACK)
                .styled(Style.DASH_DOTTED);
    }

    /** No data, only a line in the legend. */
    public static Curve legendEntry(String label) {
        return line(label, NONE, NONE);
    }

    /** Means with their 95% confidence band. */
    public static Curve means(String label, double[] x, List<Estimate> estimates) {
        return line(label, x, estimates.stream().mapToDouble(Estimate::mean).toArray())
                .styled(Style.MARKED_LINE)
                .within(
                        estimates.stream()
                                .mapToDouble(estimate -> estimate.mean() - estimate.margin())
                                .toArray(),
                        estimates.stream()
                                .mapToDouble(estimate -> estimate.mean() + estimate.margin())
                                .toArray());
    }

    /** So many evenly spaced values, both ends included. */
    public static double[] span(double from, double to, int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> from + (to - from) * i / (count - 1))
                .toArray();
    }

    /** What a legend calls it. */
    public String legend() {
        return label.equals(Subject.PACKETS.name()) ? Subject.PACKETS.label() : label;
    }

    public Curve styled(Style other) {
        return new Curve(label, colour, other, x, y, low, high, inLegend);
    }

    public Curve dashed() {
        return styled(Style.DASHED);
    }

    /** In the colour of the curves of that name. */
    public Curve colouredAs(String name) {
        return coloured(new Colour.Of(name));
    }

    public Curve coloured(Colour other) {
        return new Curve(label, other, style, x, y, low, high, inLegend);
    }

    public Curve within(double[] lower, double[] upper) {
        return new Curve(label, colour, style, x, y, lower, upper, inLegend);
    }

    public Curve unlisted() {
        return new Curve(label, colour, style, x, y, low, high, false);
    }

    /** The indices to draw: all, or for a long curve the lowest and highest of each stretch, so that peaks survive. */
    int[] outline(int stretches) {
        if (x.length <= 2 * stretches) {
            return IntStream.range(0, x.length).toArray();
        }
        IntStream.Builder kept = IntStream.builder().add(0);
        double width = (x[x.length - 1] - x[0]) / stretches;
        for (int from = 0, to; from < x.length; from = to) {
            to = Math.max(from + 1, Sorted.firstAtLeast(x, from, x.length, x[from] + width));
            int[] extremes = extremes(y, from, to);
            kept.add(from).add(extremes[0]).add(extremes[1]).add(to - 1);
        }
        return kept.build().distinct().toArray();
    }

    /**
     * The indices of the lowest and the highest value in a range, the earlier first. NaN is neither, unless all are.
     */
    public static int[] extremes(double[] values, int from, int to) {
        int lowest = from;
        int highest = from;
        for (int i = from; i < to; i++) {
            lowest = values[i] < values[lowest] || Double.isNaN(values[lowest]) ? i : lowest;
            highest = values[i] > values[highest] || Double.isNaN(values[highest]) ? i : highest;
        }
        return new int[] {Math.min(lowest, highest), Math.max(lowest, highest)};
    }
}
