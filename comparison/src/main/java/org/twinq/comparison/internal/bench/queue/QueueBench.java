package org.twinq.comparison.internal.bench.queue;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.twinq.comparison.internal.bench.Bench;
import org.twinq.comparison.internal.bench.Engine;
import org.twinq.comparison.internal.bench.ExpectedLoad;
import org.twinq.comparison.internal.bench.Experiment;
import org.twinq.comparison.internal.bench.Routing;
import org.twinq.comparison.internal.bench.Sources;
import org.twinq.comparison.internal.bench.Timeline;
import org.twinq.comparison.result.Measure;
import org.twinq.config.Parameter;
import org.twinq.config.internal.Catalog;
import org.twinq.config.internal.Declared;
import org.twinq.config.internal.Key;
import org.twinq.config.internal.Section;
import org.twinq.config.internal.Types;
import org.twinq.core.Dimension;
import org.twinq.core.Link;
import org.twinq.core.Network;
import org.twinq.core.internal.check.Preconditions;
import org.twinq.core.internal.text.Decimals;
import org.twinq.core.internal.text.Noted;
import org.twinq.core.internal.text.Spelling;
import org.twinq.des.SlicedRun;
import org.twinq.fluid.LinkModel;
import org.twinq.traffic.Recording;
import org.twinq.traffic.TrafficModel;
import org.twinq.traffic.signature.Signature;
import org.twinq.traffic.stream.Flow;
import org.twinq.traffic.stream.Workload;

/** Reads a scenario of links and fluid models. */
public final class QueueBench extends Declared implements Bench {
    /** The models that a scenario compares unless it says otherwise. */
    public static final List<String> USUAL_MODELS =
            List.of("logistic", "logistic-hold", "point", "no-queue", "diffusion");

    private static final double USUAL_DT = 60;
    private static final double LEAST_LIKELY_LOAD = 0.001;
    private static final double MOST_LIKELY_LOAD = 10;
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
            .orElseTree(USUAL_MODELS);

    private static final Key<Integer> SLICES = Key.of(
                    "slices",
                    Types.count(1, 10_000),
                    "Cuts each run in time, so that several cores or machines share it; the results stay the same")
            .optional();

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
                SLICES,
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
        Noted<Workload> written = LinkKeys.workload(scenario, sources, time.horizon());
        if (written.value().network().hops().size() * time.horizon() / Math.min(dt, width) > MAX_CELLS) {
            throw scenario.reject(
                    DT,
                    "bins times the links of all routes is over the limit of " + Spelling.count(MAX_CELLS, "value")
                            + "; use a larger dt or a shorter duration");
        }
        Noted<List<ConfiguredModel>> compared = models.configuredModels(scenario, COMPARE, dt);
        Noted<Engine> engine = engine(scenario, sources, compared.value());
        Noted<Timeline> measured = withWarmup(scenario, time, engine.value(), written.value(), compared.value());
        Noted<Workload> workload = IntensityTarget.apply(scenario, swept, sources, written.value(), measured.value());
        return new QueueExperiment(
                workload.value(),
                engine.value(),
                slices(scenario, engine.value(), workload.value(), time),
                measured.value(),
                compared.value(),
                sources.areRecorded(),
                inflows.view(workload.value(), sources),
                Noted.join(
                        sources.notes(engine.value() != Engine.NONE),
                        unlikelyLoads(sources, workload.value(), time.horizon()),
                        engine.notes(),
                        onDt,
                        time.notes(),
                        written.notes(),
                        compared.notes(),
                        measured.notes(),
                        workload.notes()));
    }

    private static int slices(Section scenario, Engine engine, Workload workload, Timeline time) {
        int slices = scenario.find(SLICES).orElse(1);
        try {
            if (slices > 1) {
                Preconditions.require(engine != Engine.NONE, "only packets can be sliced, and the engine is none");
                SlicedRun.requireSliceable(workload, time.grid(), slices);
            }
            return slices;
        } catch (IllegalArgumentException e) {
            throw scenario.reject(SLICES, String.valueOf(e.getMessage()));
        }
    }

    /** A wrong unit in a trace shows as a load that no link has. */
    private static List<String> unlikelyLoads(Sources sources, Workload workload, double horizon) {
        if (sources.recordings().findAny().isEmpty()) {
            return List.of();
        }
        ExpectedLoad expected = new ExpectedLoad(workload, horizon);
        Network network = workload.network();
        return network.routes().stream()
                .filter(route -> workload.flows().get(route.flow()).traffic() instanceof Recording)
                .map(route -> route.links().get(0))
                .distinct()
                .flatMap(index -> {
                    Link link = network.links().get(index);
                    double load = expected.offeredBits(index) / (link.capacity(0, horizon) * horizon);
                    return load < LEAST_LIKELY_LOAD || load > MOST_LIKELY_LOAD
                            ? Stream.of(
                                    "The load of " + link + " is " + Measure.FRACTION.format(load)
                                            + ", which is unlikely. Check the unit and the times of the trace with twinq inspect, and the link's rate.")
                            : Stream.empty();
                })
                .toList();
    }

    /** Whether one of the two widths is a whole multiple of the other. */
    public static boolean nest(double first, double second) {
        return Decimals.decimal(Math.max(first, second))
                        .remainder(Decimals.decimal(Math.min(first, second)))
                        .signum()
                == 0;
    }

    /**
     * Packets that are made from rates are evenly spaced, and would be a false truth for a model that looks inside a
     * bin.
     */
    private static Noted<Engine> engine(Section scenario, Sources sources, List<ConfiguredModel> compared) {
        Engine written = scenario.get(Engine.KEY);
        if (written == Engine.NONE
                || compared.stream().noneMatch(ConfiguredModel::needsSignature)
                || sources.flows().stream().noneMatch(Flow::holdsRates)) {
            return Noted.of(written);
        }
        return scenario.isWritten(Engine.KEY)
                ? Noted.of(
                        written,
                        "Evenly spaced packets are no truth for a model with a signature, so its errors here mean nothing.")
                : Noted.of(Engine.NONE);
    }

    /** A fit or a signature takes the warm-up, so every model is judged on data that those have not seen. */
    private Noted<Timeline> withWarmup(
            Section scenario, Timeline time, Engine engine, Workload workload, List<ConfiguredModel> compared) {
        boolean fits = compared.stream().anyMatch(ConfiguredModel::isFitted);
        boolean measures = compared.stream().anyMatch(ConfiguredModel::measuresSignature);
        if (!fits && !measures) {
            return Noted.of(time);
        }
        int firstBin = time.firstBin() > 0 ? time.firstBin() : time.grid().bins() / 2;
        if (fits && engine == Engine.NONE) {
            throw scenario.reject(
                    models.key(), "fitting, as by 'alpha: fit', needs packets to fit to, and the engine is none");
        }
        if (time.grid().edge(firstBin) < time.dt()) {
            throw scenario.reject(
                    models.key(),
                    fits
                            ? "fitting, as by 'alpha: fit', needs a warm-up of one dt at least to fit on"
                            : "a signature needs a warm-up of one dt at least to be measured on");
        }
        try {
            if (measures) {
                Signature.requireMeasurable(workload);
            }
        } catch (IllegalArgumentException e) {
            throw scenario.reject(
                    models.key(),
                    e.getMessage() + ". Make one from a capture with twinq signature, and give it with --signature");
        }
        String what = Stream.of(
                        fits ? "parameters set to fit, such as alpha, are fitted" : "",
                        measures ? "the signature is measured" : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" and "));
        return Noted.of(
                new Timeline(time.grid(), time.dt(), firstBin, time.notes()),
                Character.toUpperCase(what.charAt(0)) + what.substring(1) + " on the first "
                        + Dimension.TIME.format(time.grid().edge(firstBin))
                        + ". All results are for the time after that.");
    }
}
