package org.example.library;

import java.util.List;
import org.twinq.comparison.result.ErrorMetrics;
import org.twinq.core.Link;
import org.twinq.core.QueueSeries;
import org.twinq.fluid.solver.FluidSimulator;
import org.twinq.traffic.stream.Dispersion;
import org.twinq.traffic.stream.Inflow;

/** Solves five fluid models on an array of rates, and judges them against packet results that come from elsewhere. */
public final class AgainstOwnPackets {
    private static final double DT = 10;

    // A made-up run at 10 Mb/s. Read your own from ns-3, OMNeT++ or a router: the mean rates in and out during each
    // bin, in bits per second, and the queue at its end, in bits.
    private static final double[] INFLOW = {4e6, 9e6, 14e6, 13e6, 8e6, 5e6, 11e6, 3e6};
    private static final double[] OUTFLOW = {4e6, 8.7e6, 10e6, 10e6, 10e6, 9.9e6, 9.9e6, 4.5e6};
    private static final double[] QUEUE = {0, 3e6, 43e6, 73e6, 53e6, 4e6, 15e6, 0};

    private AgainstOwnPackets() {}

    public static void main(String[] args) {
        QueueSeries packets = new QueueSeries(QUEUE, OUTFLOW);
        Link link = Link.of("link", 10e6);
        // Only diffusion reads the dispersion. Dispersion.measure finds it from rates in finer bins.
        Inflow inflow = Inflow.of(DT, INFLOW).withDispersion(new Dispersion(500e3, 0));

        System.out.printf(
                "%-14s %15s %15s %15s %15s%n",
                "Model", "Relative to max", "Max occupancy", "Mean outflow", "Global outflow");
        for (String model : List.of("logistic", "logistic-hold", "point", "diffusion", "no-queue")) {
            QueueSeries fluid =
                    FluidSimulator.of(model).solve(link, inflow).link("link").series();
            ErrorMetrics errors = ErrorMetrics.of(packets, fluid);
            System.out.printf(
                    "%-14s %14.2f%% %14.2f%% %14.2f%% %14.2f%%%n",
                    model,
                    100 * errors.errorRelativeToMax(),
                    100 * errors.maxOccupancyError(),
                    100 * errors.meanRelativeOutflowError(),
                    100 * errors.globalRelativeError());
        }
    }
}
