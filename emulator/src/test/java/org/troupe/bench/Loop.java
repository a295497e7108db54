package org.troupe.bench;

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

    /** Without mailboxes. */
    DIRECT
  }

  private Loop() {}

  public static void main(String[] args) {
    Mode mode = Mode.valueOf(args[0]);
    int threads = Integer.parseInt(args[1]);
    List<String> overrides = Arrays.asList(args).subList(4, args.length);
    Plan plan = Runs.plan(Scenario.load(args[3].equals("-") ? null : Path.of(args[3]), overrides));
    RunOptions options = RunOptions.onThreads(threads);
    if (mode == Mode.DIRECT) {
      options =
          options.onEngine(
              each ->
                  new VirtualEngine(
                      new ActorFactory(each),
                      ThreadPlan.fastest(each, threads),
                      new DirectCalls(),
                      RemotePartitions.NONE));
    }
    for (int run = Integer.parseInt(args[2]); run > 0; run--) {
      RunResult result = Emulation.run(plan, options);
      System.out.printf(
          "run_s=%s events=%s hit_ratio=%s digest=%s%n",
          result.timing().runS(), result.timing().events(), result.hitRatio(), result.digest());
    }
  }
}
