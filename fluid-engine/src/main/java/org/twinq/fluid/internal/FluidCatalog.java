package org.twinq.fluid.internal;

import java.util.List;
import java.util.stream.Stream;
import org.twinq.config.internal.Catalog;
import org.twinq.fluid.FluidModel;
import org.twinq.fluid.LinkModel;
import org.twinq.fluid.internal.law.DiffusionModel;
import org.twinq.fluid.internal.law.LawModel;
import org.twinq.fluid.internal.law.NoQueueModel;
import org.twinq.fluid.internal.law.PointModel;
import org.twinq.fluid.internal.logistic.LogisticModel;

/** The fluid models in reach. */
public final class FluidCatalog {
    /** The models that a scenario compares unless it says otherwise. */
    public static final List<String> USUAL = List.of("logistic", "logistic-hold", "point", "no-queue");

    /** The built-in models by what a step costs. That of diffusion includes measuring within the bin. */
    public static final List<String> BY_COST = List.of("no-queue", "point", "logistic-hold", "logistic", "diffusion");

    private FluidCatalog() {}

    /** The built-in models, then those that the class loader plugs in. */
    public static Catalog<LinkModel> load(ClassLoader loader) {
        Stream<LinkModel> builtIn = Stream.of(
                LogisticModel.published(),
                LogisticModel.held(),
                new LawModel(new PointModel()),
                new NoQueueModel(),
                new DiffusionModel());
        return new Catalog<>(Stream.concat(
                        builtIn,
                        Catalog.load(FluidModel.class, loader).models().stream().map(LawModel::new))
                .toList());
    }
}
