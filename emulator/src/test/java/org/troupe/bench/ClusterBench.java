package org.troupe.bench;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.troupe.emulator.internal.cli.ChildJvm;
import org.troupe.monitoring.internal.result.RunResult;

/**
 * Two workers of one thread beside two local threads, each side in fresh JVMs, and a local run's
 * start with and without the cluster's libraries. Arguments pick parts: {@code sweep}, {@code run},
 * {@code start}; {@code quiet}, a run at the papers' rate, is made only if it is named.
 */
public final class ClusterBench {
  /** The launcher's flags, which this JVM was started with. */
  private static final List<String> JVM = ManagementFactory.getRuntimeMXBean().getInputArguments();

  private static final int SWEEP_RUNS = 360;
  private static final List<String> SWEEP =
      words(
          "sweep --set sweep.vary={strategy=[cpepc,pepc,lce],cache.size=[5,10,25]}"
              + " --set sweep.repeats="
              + SWEEP_RUNS / 9);
  private static final List<String> LARGE_RUN =
      words(
          "run --format json --set strategy=lce --set topology.routers=10000 --set"
              + " topology.sources=20 --set workload.rate=1000000 --set workload.warmup=0 --set"
              + " workload.requests=1500000");
  private static final List<String> QUIET_RUN = words("run --format json");
  private static final List<String> SHORT_RUN = words("run --format json --set duration=1s");
  private static final int STARTS = 5;

  /** Seconds from the command's start to its last row, and for the later half of the rows. */
  private record Sweep(double whole, double laterHalf, String rows) {}

  /** Waits for a command's end. */
  private interface Reader<T> {
    T read(ChildJvm command) throws InterruptedException;
  }

  private final Path folder;

  private ClusterBench(Path folder) {
    this.folder = folder;
  }

  public static void main(String[] arguments) throws Exception {
    List<String> parts = arguments.length > 0 ? List.of(arguments) : words("sweep run start");
    ClusterBench bench = new ClusterBench(Files.createTempDirectory("troupe-bench"));
    try {
      if (parts.contains("sweep")) {
        bench.sweep();
      }
      if (parts.contains("run")) {
        bench.run("large run", LARGE_RUN);
      }
      if (parts.contains("quiet")) {
        bench.run("run at the papers' rate", QUIET_RUN);
      }
      if (parts.contains("start")) {
        bench.start();
      }
    } finally {
      Child.deleteAll(bench.folder);
    }
  }

  private void sweep() throws InterruptedException {
    List<String> command = plus(SWEEP, "--out results");
    Sweep local = onThreads(command, ClusterBench::timeRows);
    Sweep spread = onWorkers(command, ClusterBench::timeRows);
    require(local.rows().equals(spread.rows()), "the rows differ");
    compare(
        "sweep of " + SWEEP_RUNS + " runs, from the JVMs' start", local.whole(), spread.whole());
    compare("the later half of that sweep", local.laterHalf(), spread.laterHalf());
  }

  private static Sweep timeRows(ChildJvm sweep) throws InterruptedException {
    Path rows = sweep.folder().resolve("results/runs.csv");
    long start = System.nanoTime();
    sweep.await("half of the rows", () -> ChildJvm.textOf(rows).lines().count() > SWEEP_RUNS / 2);
    long middle = System.nanoTime();
    sweep.await("all rows", () -> ChildJvm.textOf(rows).lines().count() > SWEEP_RUNS);
    long end = System.nanoTime();
    sweep.requireSuccess();
    return new Sweep((end - start) / 1e9, (end - middle) / 1e9, ChildJvm.textOf(rows));
  }

  private void run(String title, List<String> command) throws InterruptedException {
    RunResult local = onThreads(command, ChildJvm::result);
    RunResult spread = onWorkers(command, ChildJvm::result);
    require(local.digest().equals(spread.digest()), "the digests differ");
    compare(
        "%s, %s events, without set-up".formatted(title, local.timing().events()),
        local.timing().runS(),
        spread.timing().runS());
  }

  private void start() throws Exception {
    String without =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(
                entry ->
                    !entry.matches(
                        ".*(kryo|pekko-(cluster|coord|distributed|remote|stream))[^/]*jar"))
            .collect(Collectors.joining(File.pathSeparator));
    List<String> bare = Stream.concat(JVM.stream(), Stream.of("-cp", without)).toList();
    var pairs = Spread.pairs(STARTS, () -> timeShortRun(JVM), () -> timeShortRun(bare));
    System.out.println(
        "a short local run, with the cluster's libraries against without: "
            + Spread.of(pairs, pair -> pair.tried() / pair.plain()));
  }

  private double timeShortRun(List<String> options) throws InterruptedException {
    long start = System.nanoTime();
    try (ChildJvm run = new ChildJvm(folder, options, Map.of(), SHORT_RUN)) {
      run.requireSuccess();
    }
    return System.nanoTime() - start;
  }

  private <T> T onThreads(List<String> command, Reader<T> reader) throws InterruptedException {
    try (ChildJvm local = start(plus(command, "--threads 2"))) {
      return reader.read(local);
    }
  }

  private <T> T onWorkers(List<String> command, Reader<T> reader) throws InterruptedException {
    String address = ChildJvm.freeAddress();
    List<String> worker = words("worker --threads 1 --join " + address);
    try (ChildJvm first = start(worker);
        ChildJvm second = start(worker);
        ChildJvm coordinator = start(plus(command, "--workers 2 --cluster " + address))) {
      T read = reader.read(coordinator);
      first.requireSuccess();
      second.requireSuccess();
      return read;
    }
  }

  private ChildJvm start(List<String> args) {
    return new ChildJvm(folder, JVM, Map.of(), args);
  }

  private static void compare(String title, double local, double spread) {
    System.out.printf(
        Locale.ROOT,
        "%s: 2 threads %.1f s, 2 workers %.1f s: %.1f%% of the speed%n",
        title,
        local,
        spread,
        100 * local / spread);
  }

  private static void require(boolean condition, String fault) {
    if (!condition) {
      throw new IllegalStateException(fault);
    }
  }

  private static List<String> words(String line) {
    return List.of(line.split(" "));
  }

  private static List<String> plus(List<String> command, String more) {
    List<String> all = new ArrayList<>(command);
    all.addAll(words(more));
    return all;
  }
}
