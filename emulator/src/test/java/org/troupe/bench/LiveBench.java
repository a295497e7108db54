package org.troupe.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import org.troupe.bench.Spread.Pair;
import org.troupe.emulator.internal.observe.live.LiveRun;
import org.troupe.emulator.internal.plan.Plan;
import org.troupe.emulator.internal.run.Emulation;
import org.troupe.emulator.internal.run.RunOptions;
import org.troupe.emulator.internal.run.Runs;
import org.troupe.monitoring.internal.result.RunResult;
import org.troupe.monitoring.internal.result.RunResult.Lateness;

/**
 * The wall clock beside the virtual one, the highest rate that it holds, and the cost of being
 * scraped: all for CPePC on Exodus, which {@code TROUPE_DATA} must hold. It takes about 85 s.
 * Arguments pick parts: {@code agreement}, {@code rate}, {@code scrape}.
 */
public final class LiveBench {
  private static final String EXODUS =
      "topology.file = \"rocketfuel/3967/latencies.intra\", strategy = cpepc";
  private static final int THREADS = 2;
  private static final int SEEDS = 3;
  private static final int PAIRS = 7;
  private static final int HALVINGS = 3;

  /** A rate is held if the median lateness stays below the first, and p99 below the second. */
  private static final double HELD_MEDIAN_MS = 1;

  private static final double HELD_P99_MS = 100;

  private LiveBench() {}

  public static void main(String[] arguments) throws Exception {
    List<String> parts =
        List.of(arguments.length > 0 ? arguments : new String[] {"agreement", "rate", "scrape"});
    // The compiler's first seconds would count as lateness.
    run(plan("clock=wall", "speed=1000", "workload.rate=2000", "duration=30s"));
    if (parts.contains("agreement")) {
      agreement();
    }
    if (parts.contains("rate")) {
      highestRate();
    }
    if (parts.contains("scrape")) {
      scraping();
    }
  }

  private static void agreement() {
    List<Pair<RunResult>> pairs = new ArrayList<>();
    for (int seed = 1; seed <= SEEDS; seed++) {
      Plan wall = plan("clock=wall", "workload.rate=2000", "duration=7s", "seed=" + seed);
      Plan virtual = Runs.plan(wall.scenario().with(List.of("clock=virtual")));
      pairs.add(new Pair<>(run(wall), run(virtual)));
    }
    print("Wall clock at 2,000 requests a second, %d seeds of 7 s: median (least to most)", SEEDS);
    row("median lateness, ms", pairs, p -> p.tried().timing().latenessMs().p50());
    row("p99 lateness, ms", pairs, p -> p.tried().timing().latenessMs().p99());
    row("hit ratio, wall - virtual", pairs, p -> p.tried().hitRatio() - p.plain().hitRatio());
    row(
        "latency, wall / virtual",
        pairs,
        p -> p.tried().latencyMs().mean() / p.plain().latencyMs().mean());
  }

  private static void highestRate() {
    print("Rates tried for 2 s each");
    int held = 0;
    int lost = 16_000;
    while (holds(lost)) {
      held = lost;
      lost *= 2;
    }
    for (int step = 0; step < HALVINGS; step++) {
      int middle = (held + lost) / 2;
      if (holds(middle)) {
        held = middle;
      } else {
        lost = middle;
      }
    }
    print("  highest rate held: %,d requests a second; not held: %,d", held, lost);
  }

  private static boolean holds(int rate) {
    RunResult result = run(plan("clock=wall", "workload.rate=" + rate, "duration=2s"));
    Lateness late = result.timing().latenessMs();
    print(
        "  %,8d a second: %,d events, lateness median %.3f ms, p99 %.1f ms",
        rate, result.timing().events(), late.p50(), late.p99());
    return late.p50() < HELD_MEDIAN_MS && late.p99() < HELD_P99_MS;
  }

  private static void scraping() throws Exception {
    RunResult trial = run(plan("workload.requests=200000"));
    long requests = (long) (250_000 * 2.5 / trial.timing().runS());
    Plan plan = plan("workload.warmup=0", "workload.requests=" + requests);
    AtomicInteger scrapes = new AtomicInteger();
    scraped(plan, new AtomicInteger());
    var pairs = Spread.pairs(PAIRS, () -> scraped(plan, scrapes), () -> run(plan));
    print("Virtual clock, %,d requests, %d pairs, %d scrapes", requests, PAIRS, scrapes.get());
    row("without --listen, s", pairs, p -> p.plain().timing().runS());
    row(
        "time, scraped / without",
        pairs,
        p -> p.tried().timing().runS() / p.plain().timing().runS());
    boolean same = pairs.stream().allMatch(p -> p.tried().digest().equals(p.plain().digest()));
    print("  digests: %s", same ? "equal" : "DIFFERENT");
  }

  private static RunResult scraped(Plan plan, AtomicInteger scrapes) throws Exception {
    ScheduledExecutorService scraper = Executors.newSingleThreadScheduledExecutor();
    try (LiveRun live = new LiveRun(plan, THREADS, false, null)) {
      var unused =
          scraper.scheduleAtFixedRate(
              () -> scrape(live, scrapes), 100, 1000, TimeUnit.MILLISECONDS);
      live.start();
      return live.result();
    } finally {
      scraper.shutdownNow();
    }
  }

  private static void scrape(LiveRun live, AtomicInteger scrapes) {
    try {
      if (LiveRun.get(live.url() + "metrics").contains("troupe_running 1")) {
        scrapes.incrementAndGet();
      }
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Plan plan(String... overrides) {
    return Runs.plan(EXODUS, overrides);
  }

  private static RunResult run(Plan plan) {
    return Emulation.run(plan, RunOptions.onThreads(THREADS));
  }

  private static <T> void row(String what, List<T> samples, ToDoubleFunction<T> figure) {
    print("  %-28s %s", what, Spread.of(samples, figure));
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
