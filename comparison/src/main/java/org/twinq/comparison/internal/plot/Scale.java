package org.twinq.comparison.internal.plot;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.twinq.comparison.internal.result.Measure;
import org.twinq.config.internal.Decimals;
import org.twinq.config.internal.Dimension;

/**
 * An axis fitted to its values: their unit, and the range shown. Positions on a logarithmic axis are decades, since
 * XChart spaces its ticks evenly whenever it is given a formatter.
 */
final class Scale {
    private static final int MOST_DECADES = 12;

    private final Axis axis;
    private final Dimension.Unit unit;
    private final double min;
    private final double max;

    /** @param fromZero whether a linear range includes zero */
    Scale(Axis axis, DoubleStream values, boolean fromZero) {
        this.axis = axis;
        DoubleSummaryStatistics range = values.filter(value -> Double.isFinite(value) && (value > 0 || !axis.log()))
                .summaryStatistics();
        double low = range.getCount() == 0 ? (axis.log() ? 1 : 0) : range.getMin();
        double high = range.getCount() == 0 ? low : range.getMax();
        // Decades of minutes or days would be no round numbers of anything.
        unit = axis.measure()
                .unitFor(
                        axis.log() && axis.measure() == Measure.TIME
                                ? Math.min(1, high)
                                : Math.max(Math.abs(low), Math.abs(high)));
        if (axis.log()) {
            max = Math.ceil(Math.log10(high / unit.size()) - 1e-9);
            min = Math.max(max - MOST_DECADES, Math.min(max - 1, Math.floor(Math.log10(low / unit.size()) + 1e-9)));
        } else {
            min = (fromZero || low <= high / 50 ? Math.min(0, low) : low) / unit.size();
            max = high / unit.size() > min ? high / unit.size() : min + 1;
        }
    }

    String title() {
        return axis.label() + (unit.symbol().isEmpty() ? "" : " (" + unit.symbol() + ")");
    }

    double min() {
        return min;
    }

    double max() {
        return max;
    }

    /** Both ends of the range, and a value between them that is off its middle. */
    double[] unevenRange() {
        return new double[] {min, min + (max - min) / Math.PI, max};
    }

    /** The position of a value, or NaN if it has none on this axis. */
    double place(double value) {
        double position = position(value);
        return Double.isFinite(position) && position >= min - 1e-9 ? position : Double.NaN;
    }

    /** The nearest position on this axis. */
    double clamp(double value) {
        return Math.max(min, Math.min(max, position(value)));
    }

    private double position(double value) {
        return axis.log() ? Math.log10(Math.max(0, value) / unit.size()) : value / unit.size();
    }

    /**
     * The label at a position. Blank labels make XChart widen its steps until they fall on whole decades or categories.
     */
    String tick(double value) {
        if (axis.log()) {
            return Math.abs(value - Math.rint(value)) < 1e-9
                    ? Decimals.rounded(Math.pow(10, Math.rint(value)), 3)
                    : " ";
        }
        if (axis.categories().isEmpty()) {
            return Math.abs(value) < 1e-9 * (max - min) ? "0" : Decimals.rounded(value, 9);
        }
        int index = (int) Math.rint(value);
        return Math.abs(value - index) < 1e-9
                        && index >= 0
                        && index < axis.categories().size()
                ? Palette.fit(axis.categories().get(index), Palette.font(12), 110)
                : " ";
    }
}
