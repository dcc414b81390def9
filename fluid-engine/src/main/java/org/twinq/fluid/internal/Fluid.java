package org.twinq.fluid.internal;

import java.util.List;
import java.util.stream.Stream;
import org.twinq.config.Model;
import org.twinq.config.Settings;
import org.twinq.config.internal.Catalog;
import org.twinq.core.internal.network.Link;
import org.twinq.fluid.FluidModel;

/** A fluid model as the bench sees it, built in or plugged in. */
public interface Fluid extends Model {
    /** The models that a scenario compares unless it says otherwise. */
    List<String> USUAL = List.of("logistic", "logistic-hold", "point", "no-queue");

    /** The built-in models by what a step costs. That of diffusion includes measuring within the bin. */
    List<String> BY_COST = List.of("no-queue", "point", "logistic-hold", "logistic", "diffusion");

    ClassLink open(Settings settings, LinkLoad load);

    /** Roughly what one bin of a link takes to solve. */
    default double secondsPerBin(Link link, int classes) {
        return 5e-8;
    }

    /** Whether {@link LinkLoad#dispersion()} must be measured. */
    default boolean measuresDispersion(Settings settings) {
        return false;
    }

    /** Whether it calibrates itself by {@link LinkLoad#misfit()}. */
    default boolean isFitted(Settings settings) {
        return false;
    }

    /** The built-in models, then those that the class loader plugs in. */
    static Catalog<Fluid> catalog(ClassLoader loader) {
        Stream<Fluid> builtIn = Stream.of(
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
