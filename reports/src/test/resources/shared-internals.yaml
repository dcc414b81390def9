# A module uses another's public API. These are the exceptions: who may use which internal classes, and why.
# ModuleArrowsTest fails on a use that is not listed, and on a listed class that is not used.

- why: >
    The grammar of scenario files. Each module declares keys in it, and plug-ins reach it through Parameter and Settings.
    Published whole, it would freeze how files are read.
  users: [traffic, des, fluid, comparison, reports]
  classes:
    config.internal: [Catalog, Declared, DistributionType, Key, Node, NumberFile, Origin, Section, Type, Types, YieldsToPlugin]

- why: >
    Small tools that have nothing to do with queues: wording, arrays, histograms, files and threads. One copy serves every
    module, and no user's program needs them.
  users: [traffic, des, fluid, comparison, reports]
  classes:
    core.internal.check: [Preconditions]
    core.internal.delay: [DelayHistogram, DelayTally]
    core.internal.input: [Heap, InputFiles]
    core.internal.output: [AtomicFile, Digest]
    core.internal.random: [Reservoir]
    core.internal.series: [Series, Sorted, Tape]
    core.internal.sort: [RunSorter, Runs]
    core.internal.text: [Decimals, Noted, Spelling]
    core.internal.thread: [Futures, Parallel]

- why: The simulations and formulas of the three other papers each serve one bench, and are offered through its scenarios.
  users: [comparison.internal.bench.assembly, comparison.internal.bench.routers, comparison.internal.bench.tails]
  classes:
    des.internal.bench: [AssemblySimulation, BrownianBuffer, RouterSimulation]
    des.internal.meter: [HopRecord, PacketTotals]
    fluid.internal.theory: [AssemblyModel, BufferTail, FirstPassage, Population, RouterNetwork, SamplePath, SharedBuffer]

- why: A forecast of memory must know what each engine holds, which may change with any tuning.
  users: [comparison.internal.bench.Cost]
  classes:
    des.internal: [PacketEngine]

- why: A link's rate can come from a file, whose keys are those of the trace reader.
  users: [comparison.internal.bench, comparison.internal.report.FirstFormat]
  classes:
    traffic.internal.trace: [RateSchedules]

- why: inspect, fit and generate are thin fronts for the readers and writers, and their output is what is promised.
  users: [reports.internal.cli]
  classes:
    traffic.internal.fit: [VideoFit]
    traffic.internal.trace: [PacketTrace, Trace, TraceModel]
    traffic.internal.trace.capture: [PacketExport]
    traffic.internal.trace.reader: [Question, Remarks]

- why: The commands let Spark stand in for threads, and prune a results folder's cache. Comparison does neither.
  users: [reports.internal.cli, reports.internal.study.StudyRunner]
  classes:
    comparison.internal.run: [Forecast, RunCache, RunExecutor, Runner, Threads]

- why: list, schema, fit and inspect show or write the scenario format itself.
  users: [reports.internal.cli]
  classes:
    comparison.internal.bench: [TransportKeys]
    comparison.internal.bench.queue: [QueueBench]
    comparison.internal.scenario: [Plan, Plugins, Setting, Yamls]

- why: The searches behind advise, --max-loss and --max-p99-delay are offered as commands and their files.
  users: [reports.internal.cli, reports.internal.page]
  classes:
    comparison.internal.advice: [Advice, Budget, LeastRate, Margin]

- why: Figures are promised as files, not as objects, and every CSV and JSON file is written by the same rules.
  users: [reports.internal]
  classes:
    comparison.internal.format: [Csv, Json]
    comparison.internal.plot: [Axis, Chart, Colour, Curve, Drawing, Images, Pen, Size,
                               SweepCharts, Timelines, Topology]
    comparison.internal.output: [ReportJson]
    comparison.internal.report: [FinishedScenario, ReportData, ResultsFolder, Window]

- why: The studies redraw the papers' figures, from the benches' own metrics and formulas.
  users: [reports.internal.study]
  classes:
    comparison.internal.bench: [Experiment]
    comparison.internal.bench.assembly: [AssemblyExperiment]
    comparison.internal.bench.queue: [QueueFigures]
    comparison.internal.bench.routers: [RouterBench, RouterExperiment]
    comparison.internal.bench.tails: [TailExperiment]
    fluid.internal.logistic: [BufferGate]
    fluid.internal.theory: [Population, SharedBuffer]
