package org.twinq.comparison.internal.bench.tails;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.twinq.comparison.internal.bench.Engine;
import org.twinq.comparison.internal.plot.Axis;
import org.twinq.comparison.internal.plot.Chart;
import org.twinq.comparison.internal.plot.Colour;
import org.twinq.comparison.internal.plot.Curve;
import org.twinq.comparison.internal.result.Replications;
import org.twinq.comparison.internal.result.Table;
import org.twinq.comparison.result.Measure;
import org.twinq.comparison.result.Subject;
import org.twinq.fluid.internal.theory.BufferTail;

/** The measured tail against theory, or against an exponential where there is none. */
public final class TailChart {
    private TailChart() {}

    static Chart of(TailExperiment experiment, Replications point) {
        Engine engine = experiment.engine();
        BufferTail theory = experiment.theory();
        Table.Group tail = point.runs()
                .get(0)
                .result()
                .table(TailExperiment.TABLE)
                .groups()
                .get(0);
        List<Curve> curves = new ArrayList<>();
        if (engine != Engine.NONE) {
            double[] measured = tail.column(Subject.PACKETS, Table.Quantity.TAIL);
            curves.add(Curve.line("simulated", tail.x(), measured)
                    .colouredAs(Subject.PACKETS.name())
                    .styled(Curve.Style.POINTS)
                    .within(
                            MathArrays.ebeSubtract(measured, tail.column(Subject.PACKETS, Table.Quantity.TAIL_MARGIN)),
                            MathArrays.ebeAdd(measured, tail.column(Subject.PACKETS, Table.Quantity.TAIL_MARGIN))));
        }
        if (theory == null) {
            curves.add(Curve.line(
                            "exponential through the upper half",
                            tail.x(),
                            Arrays.stream(tail.column(TailExperiment.EXPONENTIAL, Table.Quantity.TAIL))
                                    .map(value -> value < experiment.overflow() / 100 ? Double.NaN : value)
                                    .toArray())
                    .coloured(Colour.Fixed.VERMILION)
                    .dashed());
        } else {
            double decay = theory.decayRate();
            if (theory.isExact()) {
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
                        + (engine == Engine.NONE ? "." : ", with a 95% band from 20 batches of samples."),
                Axis.of("x", Measure.SIZE),
                Axis.of("P(X > x)", Measure.NUMBER).logarithmic(),
                curves);
    }
}
