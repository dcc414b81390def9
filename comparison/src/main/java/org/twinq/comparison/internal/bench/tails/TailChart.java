package org.twinq.comparison.internal.bench.tails;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.twinq.comparison.internal.plot.Axis;
import org.twinq.comparison.internal.plot.Chart;
import org.twinq.comparison.internal.plot.Colour;
import org.twinq.comparison.internal.plot.Curve;
import org.twinq.comparison.internal.result.Replications;
import org.twinq.comparison.internal.result.Table;
import org.twinq.comparison.result.Measure;
import org.twinq.comparison.result.Subject;

/** The measured tail against theory, or against an exponential where there is none. */
final class TailChart {
    private TailChart() {}

    static Chart of(TailPresentation presentation, Replications point) {
        Table.Group tail = point.firstRun().table(TailExperiment.TABLE).groups().get(0);
        List<Curve> curves = new ArrayList<>();
        if (point.hasPackets()) {
            double[] measured = tail.column(Subject.PACKETS, Table.Quantity.TAIL);
            curves.add(Curve.line("simulated", tail.x(), measured)
                    .colouredAs(Subject.PACKETS.name())
                    .styled(Curve.Style.POINTS)
                    .within(
                            MathArrays.ebeSubtract(measured, tail.column(Subject.PACKETS, Table.Quantity.TAIL_MARGIN)),
                            MathArrays.ebeAdd(measured, tail.column(Subject.PACKETS, Table.Quantity.TAIL_MARGIN))));
        }
        if (!point.subjects().contains(TailExperiment.THEORY)) {
            curves.add(Curve.line(
                            "exponential through the upper half",
                            tail.x(),
                            Arrays.stream(tail.column(TailExperiment.EXPONENTIAL, Table.Quantity.TAIL))
                                    .map(value -> value < presentation.overflow() / 100 ? Double.NaN : value)
                                    .toArray())
                    .coloured(Colour.Fixed.VERMILION)
                    .dashed());
        } else {
            double decay =
                    1 / point.firstRun().value(TailExperiment.LINK, TailExperiment.THEORY, TailExperiment.DECAY_LENGTH);
            if (presentation.exactTheory()) {
                curves.add(Curve.line("theory", tail.x(), tail.column(TailExperiment.THEORY, Table.Quantity.TAIL))
                        .coloured(Colour.Fixed.BLUE));
            }
            curves.add(Curve.of("exp(-decay x)", tail.x(), bits -> Math.exp(-decay * bits))
                    .coloured(Colour.Fixed.VERMILION)
                    .dashed());
        }
        return new Chart(
                TailExperiment.TABLE,
                "The probability that the buffer holds more than x"
                        + (!point.hasPackets() ? "." : ", with a 95% band from 20 batches of samples."),
                Axis.of("x", Measure.SIZE),
                Axis.of("P(X > x)", Measure.NUMBER).logarithmic(),
                curves);
    }
}
