package org.twinq.comparison.internal.bench.queue;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.twinq.comparison.internal.bench.Bench;
import org.twinq.comparison.internal.bench.Engine;
import org.twinq.comparison.internal.bench.Experiment;
import org.twinq.comparison.internal.bench.Routing;
import org.twinq.comparison.internal.bench.Sources;
import org.twinq.comparison.internal.bench.Timeline;
import org.twinq.config.Parameter;
import org.twinq.config.internal.Catalog;
import org.twinq.config.internal.Declared;
import org.twinq.config.internal.Key;
import org.twinq.config.internal.Section;
import org.twinq.config.internal.Types;
import org.twinq.core.Dimension;
import org.twinq.core.internal.text.Decimals;
import org.twinq.core.internal.text.Noted;
import org.twinq.core.internal.text.Spelling;
import org.twinq.fluid.LinkModel;
import org.twinq.traffic.Recording;
import org.twinq.traffic.TrafficModel;
import org.twinq.traffic.stream.Workload;

/** Reads a scenario of links and fluid models. */
public final class QueueBench extends Declared implements Bench {
    private static final double USUAL_DT = 60;
    private static final long MAX_CELLS = 50_000_000;

    static final Key<Double> DT = Key.of(
                    "dt",
                    Types.positive(Dimension.TIME),
                    "Width of the bins that the fluid models see; 60s, or one that suits a trace")
            .optional();
    static final Key<Double> GRID = Key.of(
                    "grid",
                    Types.positive(Dimension.TIME),
                    "Width of the bins in which results are judged, a multiple or fraction of dt; dt when absent")
            .optional();
    private static final Key<List<String>> COMPARE = Key.of(
                    "compare",
                    Types.listOf(Types.NAME)
                            .require(
                                    names -> !names.isEmpty()
                                            && Set.copyOf(names).size() == names.size(),
                                    "needs one or more models, none of them repeated")
                            .describedAs("a list of fluid models"),
                    "The first one leads the report")
            .orElseTree(List.of("logistic", "logistic-hold", "point", "no-queue"));

    private final Key<Sources> traffic;
    private final ModelKeys models;
    private final InflowCache inflows = new InflowCache();

    public QueueBench(Catalog<TrafficModel> traffic, Catalog<LinkModel> fluids) {
        this(
                Sources.key(
                        traffic,
                        Stream.concat(Stream.of(Routing.PRIORITY), Routing.KEYS.stream())
                                .toList()),
                new ModelKeys(fluids));
    }

    private QueueBench(Key<Sources> traffic, ModelKeys models) {
        super(
                "queue",
                "Fluid models of links and networks against packets",
                Timeline.DURATION,
                DT,
                GRID,
                Timeline.WARMUP,
                Engine.KEY,
                traffic,
                IntensityTarget.KEY,
                LinkKeys.LINK,
                LinkKeys.LINKS,
                COMPARE,
                models.key());
        this.traffic = traffic;
        this.models = models;
    }

    /** The keys of a link. */
    public static List<Parameter<?>> linkKeys() {
        return LinkKeys.KEYS;
    }

    @Override
    public Experiment plan(Section scenario, Set<String> swept) {
        Sources sources = scenario.get(traffic);
        Engine engine = scenario.get(Engine.KEY);

        double dt = scenario.find(DT)
                .orElseGet(() -> sources.recordings()
                        .mapToDouble(Recording::suitableDt)
                        .max()
                        .orElse(USUAL_DT));
        List<String> onDt = scenario.has(DT) || sources.recordings().findAny().isEmpty()
                ? List.of()
                : List.of("No dt was given; " + Dimension.TIME.format(dt) + " was picked to suit the trace.");
        double width = scenario.find(GRID).orElse(dt);
        if (!nest(dt, width)) {
            throw scenario.reject(
                    GRID, "must be a whole multiple or fraction of dt, which is " + Dimension.TIME.format(dt, 9));
        }
        Timeline time = Timeline.of(scenario, sources, DT, dt, width);
        Noted<Workload> written = LinkKeys.workload(scenario, sources);
        if (written.value().network().hops().size() * time.horizon() / Math.min(dt, width) > MAX_CELLS) {
            throw scenario.reject(
                    DT,
                    "bins times the links of all routes is over the limit of " + Spelling.count(MAX_CELLS, "value")
                            + "; use a larger dt or a shorter duration");
        }
        Noted<List<ConfiguredModel>> compared = models.configuredModels(scenario, COMPARE, dt);
        Noted<Timeline> measured = compared.value().stream().anyMatch(ConfiguredModel::isFitted)
                ? forFitting(scenario, time)
                : Noted.of(time);
        Noted<Workload> workload = IntensityTarget.apply(scenario, swept, sources, written.value(), measured.value());
        return new QueueExperiment(
                workload.value(),
                engine,
                measured.value(),
                compared.value(),
                sources.areRecorded(),
                inflows.view(workload.value(), sources),
                Noted.join(
                        sources.notes(engine != Engine.NONE),
                        onDt,
                        time.notes(),
                        written.notes(),
                        compared.notes(),
                        measured.notes(),
                        workload.notes()));
    }

    /** Whether one of the two widths is a whole multiple of the other. */
    public static boolean nest(double first, double second) {
        return Decimals.decimal(Math.max(first, second))
                        .remainder(Decimals.decimal(Math.min(first, second)))
                        .signum()
                == 0;
    }

    /** Fitting takes the warm-up, so every model is judged on data that the fit has not seen. */
    private Noted<Timeline> forFitting(Section scenario, Timeline time) {
        int firstBin = time.firstBin() > 0 ? time.firstBin() : time.grid().bins() / 2;
        if (scenario.get(Engine.KEY) == Engine.NONE) {
            throw scenario.reject(
                    models.key(), "fitting, as by 'alpha: fit', needs packets to fit to, and the engine is none");
        }
        if (time.grid().edge(firstBin) < time.dt()) {
            throw scenario.reject(
                    models.key(), "fitting, as by 'alpha: fit', needs a warm-up of one dt at least to fit on");
        }
        return Noted.of(
                new Timeline(time.grid(), time.dt(), firstBin, time.notes()),
                "Parameters set to fit, such as alpha, are fitted on the first "
                        + Dimension.TIME.format(time.grid().edge(firstBin))
                        + ". All results are for the time after that.");
    }
}
