package org.troupe.bench;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.troupe.emulator.internal.engine.common.ActorFactory;
import org.troupe.emulator.internal.engine.virtual.RemotePartitions;
import org.troupe.emulator.internal.engine.virtual.ThreadPlan;
import org.troupe.emulator.internal.engine.virtual.VirtualEngine;
import org.troupe.emulator.internal.plan.Plan;
import org.troupe.emulator.internal.run.Emulation;
import org.troupe.emulator.internal.run.RunOptions;
import org.troupe.emulator.internal.run.Runs;
import org.troupe.monitoring.internal.result.RunResult;
import org.troupe.scenarios.internal.scenario.Scenario;

/**
 * Runs a scenario several times in a JVM of its own, so that no other scheme shapes the compiled
 * code, and prints a line for each: {@code MODE THREADS RUNS SCENARIO|- [KEY=VALUE...]}.
 */
public final class Loop {
  /** How messages reach actors. */
  enum Mode {
    /** As the product does. */
    ACTORS,
    /** One partition for each thread, even where the product would use fewer. */
    FORCED,
    /** Without mailboxes. */
    DIRECT
  }

  private Loop() {}

  public static void main(String[] args) {
    Mode mode = Mode.valueOf(args[0]);
    int threads = Integer.parseInt(args[1]);
    List<String> overrides = Arrays.asList(args).subList(4, args.length);
    Plan plan = Runs.plan(Scenario.load(args[3].equals("-") ? null : Path.of(args[3]), overrides));
    RunOptions usual = RunOptions.onThreads(threads);
    RunOptions options =
        switch (mode) {
          case ACTORS -> usual;
          case FORCED ->
              usual.onEngine(each -> Emulation.virtual(each, ThreadPlan.forced(each, threads)));
          case DIRECT ->
              usual.onEngine(
                  each ->
                      new VirtualEngine(
                          new ActorFactory(each),
                          ThreadPlan.fastest(each, threads),
                          new DirectCalls(),
                          RemotePartitions.NONE));
        };
    for (int run = Integer.parseInt(args[2]); run > 0; run--) {
      long cpu = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      RunResult result = Emulation.run(plan, options);
      cpu = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - cpu;
      RunResult.Timing timing = result.timing();
      System.out.println(
          String.join(
              " ",
              "setup_s=" + timing.setupS(),
              "run_s=" + timing.runS(),
              "events=" + timing.events(),
              "cpu_ns_per_event=" + cpu / timing.events(),
              "partitions=" + timing.partitions(),
              "windows=" + timing.parallelWindows(),
              "hit_ratio=" + result.hitRatio(),
              "digest=" + result.digest()));
    }
  }
}
