package org.troupe.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.troupe.bench.Child.Command;
import org.troupe.bench.Loop.Mode;
import org.troupe.emulator.internal.run.Runs;

/** What {@link Ratios} measures. Each sample runs both sides, one straight after the other. */
record Rows(Icarus icarus, Path folder) {
  private static final String LCE = "examples/exodus.conf strategy=lce workload.requests=950000";
  private static final double LCE_REQUESTS = 1e6;
  private static final int RUNS = 5;
  private static final String CPEPC = "examples/exodus.conf";
  private static final String BUSY = "- strategy=lce workload.rate=200000 workload.requests=200000";
  private static final String LARGE = BUSY + " topology.routers=10000 topology.sources=16";

  /** One ratio, with the two figures that it comes from. */
  record Sample(double ratio, String figures) {
    static Sample of(double top, double bottom, String unit) {
      return new Sample(
          top / bottom, String.format(Locale.ROOT, "%.4g / %.4g %s", top, bottom, unit));
    }
  }

  /** {@code slow} ones take minutes, and are measured once. */
  record Row(
      String name,
      String work,
      String target,
      boolean needsIcarus,
      boolean slow,
      Supplier<Sample> sample) {}

  List<Row> all() {
    return Stream.of(againstIcarus(), costs(), threads(), scale()).flatMap(List::stream).toList();
  }

  private List<Row> againstIcarus() {
    return List.of(
        new Row(
            "loop",
            "LCE on Exodus, one core: requests a second against Icarus",
            ">= 10",
            true,
            false,
            this::loop),
        new Row(
            "process",
            "One paper-sized run, whole process: Icarus's time against ours",
            ">= 2",
            true,
            false,
            this::process),
        new Row(
            "sweep",
            "40 such runs on two cores: Icarus's time against ours",
            ">= 10",
            true,
            false,
            this::sweepAgainstIcarus),
        new Row(
            "set-up",
            "Set-up for 2,000 routers, 100 sources, in 256 MB: Icarus's time against ours",
            ">= 50",
            true,
            true,
            this::setUp));
  }

  private List<Row> costs() {
    return List.of(
        new Row(
            "direct",
            "Speed against the direct-call limit",
            ">= 0.7",
            false,
            false,
            () ->
                sameWork(
                    Command.loop(Mode.DIRECT, 1, RUNS, LCE),
                    Command.loop(Mode.ACTORS, 1, RUNS, LCE))),
        new Row(
            "cpepc",
            "An event of CPePC against one of LCE",
            "<= 2",
            false,
            false,
            () -> perEvent(CPEPC, LCE)),
        new Row(
            "network-gain",
            "A request under network-gain against one under CPePC",
            "<= 3",
            false,
            false,
            this::networkGain),
        new Row(
            "faults",
            "An event in a run with faults against one without",
            "<= 1.05",
            false,
            false,
            () ->
                perEvent(
                    LCE + " random-faults.links.mttf=1000000s random-faults.links.mttr=10s", LCE)));
  }

  private List<Row> threads() {
    return List.of(
        new Row(
            "threads",
            "10,000 routers, 200,000 requests a second: gain of two threads",
            ">= 1.7",
            false,
            false,
            () ->
                sameWork(
                    Command.loop(Mode.ACTORS, 1, 2, LARGE),
                    Command.loop(Mode.ACTORS, 2, 2, LARGE))),
        new Row(
            "machine",
            "The same: gain of two independent runs at once",
            "",
            false,
            false,
            this::twoAtOnce),
        new Row(
            "size",
            "An event at 10,000 routers against one at 80, at that rate",
            "<= 3",
            false,
            false,
            () -> perEvent(LARGE, BUSY)),
        new Row(
            "size-calm",
            "The same against 80 routers at the papers' rate",
            "<= 3",
            false,
            false,
            () -> perEvent(LARGE, LCE)),
        new Row(
            "calm",
            "The papers' rate: time on two threads against one",
            "<= 1.05",
            false,
            false,
            () ->
                sameWork(
                    Command.loop(Mode.ACTORS, 2, RUNS, LCE),
                    Command.loop(Mode.ACTORS, 1, RUNS, LCE))),
        new Row(
            "eight",
            "10,000 routers: time on eight threads against two",
            "<= 1.3",
            false,
            false,
            () ->
                sameWork(
                    Command.loop(Mode.ACTORS, 8, 2, LARGE),
                    Command.loop(Mode.ACTORS, 2, 2, LARGE))),
        new Row(
            "sweep-threads",
            "A sweep of 120 runs: gain of two threads",
            ">= 1.7",
            false,
            false,
            () -> sweepGain(120, "")),
        new Row(
            "sweep-long",
            "The same for 1,000 runs, in a 2 GB heap",
            ">= 1.7",
            false,
            true,
            () -> sweepGain(1000, "-Xmx2g")));
  }

  private List<Row> scale() {
    return List.of(
        new Row(
            "length",
            "Ten times the requests, in the same 64 MB heap: time",
            "<= 11",
            false,
            false,
            this::length),
        new Row(
            "huge",
            "100,000 routers, 10 million requests, LCE, in 4 GB: set-up against the run",
            "completes",
            false,
            true,
            () -> large("10000000", "topology.routers=100000", "strategy=lce")),
        new Row(
            "communities",
            "CPePC, 10,000 routers in 100 communities, likewise",
            "< 0.1",
            false,
            true,
            () -> large("10000000", "topology.routers=10000", "strategies.cpepc.communities=100")),
        new Row(
            "gain-large",
            "network-gain, 10,000 routers, 1 million requests, likewise",
            "completes",
            false,
            true,
            () ->
                large(
                    "1000000",
                    "topology.routers=10000",
                    "strategy=network-gain",
                    "workload.rate=5000")));
  }

  /** Icarus's loop is its whole time less that of a run with one request. */
  private Sample loop() {
    Icarus.Outcome theirs = icarus.onExodus(1, 50_000, 100_000, true);
    double loopSeconds = theirs.seconds() - icarus.onExodus(1, 0, 1, true).seconds();
    Child ours = Command.loop(Mode.ACTORS, 1, 3, LCE).onOneCore().run();
    requireSameHits(ours.number("hit_ratio"), theirs);
    return Sample.of(
        LCE_REQUESTS / ours.number("run_s") / 1000, 150 / loopSeconds, "thousand a second");
  }

  private Sample process() {
    Icarus.Outcome theirs = icarus.onExodus(1, 50_000, 100_000, false);
    Child ours = Command.troupe("run", "examples/exodus.conf", "--set", "strategy=lce").run();
    String table = ours.output();
    requireSameHits(
        Double.parseDouble(table.substring(table.indexOf("Hit ratio")).split("\\s+", -1)[2]),
        theirs);
    return Sample.of(theirs.seconds(), ours.seconds(), "s");
  }

  private Sample sweepAgainstIcarus() {
    Icarus.Outcome theirs = icarus.onExodus(40, 50_000, 100_000, false);
    Child ours = sweep(40, 2).run();
    List<String> lines =
        ours.output().lines().dropWhile(line -> !line.contains("hit_ratio,")).toList();
    int column = Arrays.asList(lines.get(0).split(",")).indexOf("hit_ratio");
    requireSameHits(Double.parseDouble(lines.get(1).split(",", -1)[column]), theirs);
    return Sample.of(theirs.seconds(), ours.seconds(), "s");
  }

  private Sample sweepGain(int runs, String javaOptions) {
    return Sample.of(
        new Command(sweep(runs, 1).words(), javaOptions).run().seconds(),
        new Command(sweep(runs, 2).words(), javaOptions).run().seconds(),
        "s");
  }

  private Command sweep(int runs, int threads) {
    try {
      String out = Files.createTempDirectory(folder, "sweep").toString();
      return Command.troupe(
          "sweep",
          "examples/exodus.conf",
          "--set",
          "sweep.vary.strategy=[lce]",
          "--set",
          "sweep.repeats=" + runs,
          "--threads",
          Integer.toString(threads),
          "--format",
          "csv",
          "--out",
          out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Sample setUp() {
    String[] keys = {
      "topology.routers=2000",
      "topology.sources=100",
      "strategy=lce",
      "workload.warmup=0",
      "workload.requests=1"
    };
    return Sample.of(
        icarus.setUp(Runs.plan("", keys).network()).seconds(),
        run(keys).inHeap("256m").run().seconds(),
        "s");
  }

  private Sample networkGain() {
    Child gain = Command.loop(Mode.ACTORS, 1, RUNS, CPEPC + " strategy=network-gain").run();
    return Sample.of(
        gain.fastestRun(), Command.loop(Mode.ACTORS, 1, RUNS, CPEPC).run().fastestRun(), "s");
  }

  private Sample twoAtOnce() {
    Command one = Command.loop(Mode.ACTORS, 1, 2, LARGE);
    double alone = one.run().fastestRun();
    CompletableFuture<Child> other = CompletableFuture.supplyAsync(one::run);
    return Sample.of(2 * alone, (one.run().fastestRun() + other.join().fastestRun()) / 2, "s");
  }

  private Sample length() {
    Child longer =
        run("strategy=lce", "workload.warmup=0", "workload.requests=10000000").inHeap("64m").run();
    Child shorter =
        run("strategy=lce", "workload.warmup=0", "workload.requests=1000000").inHeap("64m").run();
    return Sample.of(longer.number("run_s"), shorter.number("run_s"), "s");
  }

  private static Sample large(String requests, String... keys) {
    List<String> all =
        new ArrayList<>(
            List.of(
                "topology.sources=16",
                "workload.rate=200000",
                "workload.warmup=0",
                "workload.requests=" + requests));
    all.addAll(List.of(keys));
    Child child = run(all.toArray(String[]::new)).inHeap("4g").run();
    if (!child.text("satisfied").equals(requests)) {
      throw new IllegalStateException(
          "only " + child.text("satisfied") + " requests were satisfied");
    }
    return Sample.of(child.number("setup_s"), child.number("run_s"), "s");
  }

  private static Command run(String... keys) {
    List<String> words = new ArrayList<>(List.of("run", "--format", "json"));
    Arrays.stream(keys).forEach(key -> words.add("--set=" + key));
    return Command.troupe(words.toArray(String[]::new));
  }

  private static Sample sameWork(Command top, Command bottom) {
    Child one = top.run();
    Child other = bottom.run();
    if (!one.text("digest").equals(other.text("digest"))) {
      throw new IllegalStateException("the two sides did different work");
    }
    return Sample.of(one.nanosPerEvent(), other.nanosPerEvent(), "ns an event");
  }

  private static Sample perEvent(String top, String bottom) {
    return Sample.of(
        Command.loop(Mode.ACTORS, 1, RUNS, top).run().nanosPerEvent(),
        Command.loop(Mode.ACTORS, 1, RUNS, bottom).run().nanosPerEvent(),
        "ns an event");
  }

  private static void requireSameHits(double ours, Icarus.Outcome theirs) {
    if (Math.abs(ours - theirs.hitRatio()) > 0.005) {
      throw new IllegalStateException(
          "the hit ratios differ: " + ours + " and " + theirs.hitRatio());
    }
  }
}
