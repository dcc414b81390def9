package org.twinq.comparison.internal.bench.queue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.twinq.comparison.internal.bench.Cost;
import org.twinq.comparison.internal.bench.Engine;
import org.twinq.comparison.internal.bench.ExpectedLoad;
import org.twinq.comparison.internal.bench.Experiment;
import org.twinq.comparison.internal.bench.RunContext;
import org.twinq.comparison.internal.bench.Timeline;
import org.twinq.comparison.internal.plot.Drawing;
import org.twinq.comparison.internal.result.Metric;
import org.twinq.comparison.internal.result.Place;
import org.twinq.comparison.internal.result.PointResult;
import org.twinq.comparison.internal.result.Reading;
import org.twinq.comparison.internal.result.Recorder;
import org.twinq.comparison.internal.result.RunResult;
import org.twinq.comparison.internal.result.Table;
import org.twinq.config.internal.Node;
import org.twinq.core.internal.network.Hop;
import org.twinq.core.internal.network.Link;
import org.twinq.core.internal.text.Dimension;
import org.twinq.traffic.internal.stream.Workload;

/**
 * One pass of traffic into a packet engine and into bins, and each fluid model judged against the packets.
 *
 * @param recorded whether all traffic comes from files, and so is the same for every seed
 * @param inflows gives a flow's bins where no packets are drawn
 */
public record QueueExperiment(
        Workload workload,
        Engine engine,
        Timeline time,
        List<Contender> contenders,
        boolean recorded,
        InflowCache.View inflows,
        List<String> notes)
        implements Experiment {
    public static final String SERIES = "series";
    static final String CLASS_SERIES = "class-series";

    /** The stage of a run that draws the traffic and, if there is a packet engine, queues it. */
    public static final String TRAFFIC_STAGE = "packet";

    @Override
    public RunResult run(RunContext context) {
        return run(context, Spot.all(workload, time), workload.network().hasLatency());
    }

    /**
     * A run that is judged at the given spots. Each solution is dropped once judged, so many models cost no more
     * memory.
     */
    public RunResult run(RunContext context, List<Spot> spots, boolean withLatency) {
        Recorder recorder = new Recorder();
        Cost cost = cost(context.detailed());
        double done = cost.trafficSeconds() / cost.seconds();
        RunContext drawing = context.stage("traffic", 0, done);
        Observation observed = recorder.timed(TRAFFIC_STAGE, () -> Observation.of(this, drawing));
        List<SpotJudge> judges = spots.stream()
                .map(spot -> new SpotJudge(
                        spot,
                        this,
                        observed,
                        recorder,
                        context.detailed() && !spot.place().levels().contains(Place.Level.FLOW)))
                .toList();
        LatencyJudge latency = new LatencyJudge(workload, time, recorder, context.detailed());
        for (Contender contender : contenders) {
            double share = QueueCost.solving(contender, this).seconds() / cost.seconds();
            RunContext solving = context.stage(contender.name(), done, done + share);
            done += share;
            Prediction prediction =
                    recorder.timed(contender.name(), () -> Prediction.of(contender, this, observed, solving));
            if (contender.equals(contenders.get(0))) {
                judges.forEach(judge -> judge.judgePackets(
                        prediction, judge.spot().hops().stream().allMatch(this::replaysRates)));
                if (withLatency && observed.hasPackets()) {
                    latency.judgePackets(observed);
                }
            }
            judges.forEach(judge -> judge.judge(prediction));
            if (withLatency) {
                latency.judge(prediction);
            }
        }
        if (context.detailed()) {
            double[] times = time.grid().ends();
            recorder.add(new Table(
                    SERIES,
                    "time_s",
                    "link",
                    judges.stream()
                            .filter(judge -> judge.spot().isWholeLink())
                            .map(judge ->
                                    judge.series(judge.spot().place().names().get(0), times))
                            .toList()));
            List<Table.Group> classes = judges.stream()
                    .filter(judge -> judge.spot().place().levels().contains(Place.Level.CLASS))
                    .map(judge -> judge.series(
                            String.join(", priority ", judge.spot().place().names()), times))
                    .toList();
            if (!classes.isEmpty()) {
                recorder.add(new Table(CLASS_SERIES, "time_s", "class", classes));
            }
            if (withLatency) {
                recorder.add(latency.table(times));
            }
        }
        return recorder.finish();
    }

    @Override
    public void check(long seed) {
        Experiment.super.check(seed);
        ExpectedLoad load = new ExpectedLoad(workload, horizon());
        for (int index = 0; index < workload.network().links().size(); index++) {
            Link link = workload.network().links().get(index);
            double capacity = link.capacity(0, horizon());
            double inflow = load.offeredBits(index) / horizon();
            contenders.forEach(
                    contender -> contender.requireUsable(link, capacity, inflow > 0 ? inflow : capacity / 2));
        }
    }

    @Override
    public Cost cost(boolean detailed) {
        return QueueCost.of(this, detailed);
    }

    private boolean replaysRates(Hop hop) {
        return hop.first()
                && workload.flows()
                        .get(workload.network().routes().get(hop.route()).flow())
                        .holdsRates();
    }

    /** How many priority classes get results of their own, over all links. */
    long classes() {
        return Spot.all(workload, time).stream()
                .filter(spot -> spot.place().levels().contains(Place.Level.CLASS))
                .count();
    }

    public List<String> models() {
        return contenders.stream().map(Contender::name).toList();
    }

    @Override
    public double horizon() {
        return time.horizon();
    }

    @Override
    public List<String> subjects() {
        return engine.subjects(models());
    }

    @Override
    public List<Place> places() {
        return Stream.concat(
                        Spot.all(workload, time).stream().map(Spot::place),
                        workload.network().hasLatency() ? LatencyJudge.places(workload).stream() : Stream.empty())
                .toList();
    }

    @Override
    public List<Metric> metrics() {
        return QueueMetrics.ALL;
    }

    @Override
    public List<Metric> columns() {
        return QueueMetrics.COLUMNS;
    }

    @Override
    public Node.Mapping complete(Node.Mapping scenario) {
        Node.Mapping models = scenario.entries()
                .getOrDefault(ModelKeys.NAME, new Node.Mapping(Map.of(), scenario.origin()))
                .asMapping("models");
        for (Contender contender : contenders) {
            if (!contender.model().parameters().isEmpty()) {
                models = models.with(contender.name(), contender.settings().complete());
            }
        }
        Node.Mapping complete = time.complete(scenario).with(ModelKeys.NAME, models);
        return complete.entries().containsKey(QueueBench.DT.name())
                ? complete
                : Timeline.with(complete, QueueBench.DT, time.dt());
    }

    @Override
    public String headline(PointResult point) {
        Place place = point.busiest();
        String model = contenders.get(0).name();
        BiFunction<String, Metric, String> shown = (subject, metric) ->
                metric.measure().format(point.get(place, subject, metric).mean());
        String setting = "At " + shown.apply(Reading.PLACE, Metric.INTENSITY) + " load"
                + (point.mainPlaces().size() > 1 ? " on the busiest " + place.label() : "") + " and dt = "
                + Dimension.TIME.format(time.dt()) + ", ";
        if (engine == Engine.NONE) {
            return setting + model + " predicts a largest queue of " + shown.apply(model, QueueMetrics.MAX_QUEUE)
                    + "; no packets were run to check it.";
        }
        if (Double.isNaN(point.get(place, model, QueueMetrics.GLOBAL_OUTFLOW).mean())) {
            return "No traffic was sent, so there is nothing to compare.";
        }
        String outflow =
                setting + model + " is off the packets' outflow by " + shown.apply(model, QueueMetrics.GLOBAL_OUTFLOW);
        return outflow
                + (Double.isNaN(point.get(place, model, QueueMetrics.RELATIVE_TO_MAX)
                                .mean())
                        ? ", and no queue forms."
                        : " and off their queue by " + shown.apply(model, QueueMetrics.RELATIVE_TO_MAX)
                                + " of its maximum.");
    }

    @Override
    public List<String> tableNames() {
        List<String> names = new ArrayList<>(List.of(SERIES));
        if (classes() > 0) {
            names.add(CLASS_SERIES);
        }
        if (workload.network().hasLatency()) {
            names.add(LatencyJudge.TABLE);
        }
        return names;
    }

    @Override
    public List<String> figureNames() {
        return QueueFigures.names(this);
    }

    @Override
    public List<Drawing> figures(PointResult point) {
        return new QueueFigures(this, point).all();
    }
}
