package org.troupe.emulator.internal.run;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.troupe.actors.internal.runtime.Observation;
import org.troupe.emulator.internal.engine.virtual.ThreadPlan;
import org.troupe.emulator.internal.plan.Plan;
import org.troupe.emulator.internal.plan.Planner;
import org.troupe.emulator.internal.plan.Registry;
import org.troupe.emulator.internal.run.driver.RunListener;
import org.troupe.monitoring.internal.result.RunResult;
import org.troupe.scenarios.internal.common.SetupCache;
import org.troupe.scenarios.internal.scenario.Scenario;

/** Runs scenarios for tests. */
public final class Runs {
  public static final Path ROOT = Path.of(System.getProperty("troupe.root", "."));
  public static final Registry REGISTRY = Registry.load(List.of());
  private static final Planner PLANNER = new Planner(REGISTRY, new SetupCache());

  private Runs() {}

  public static Scenario scenario(String hocon, String... overrides) {
    return Scenario.parse(hocon, "test.conf", ROOT).with(List.of(overrides));
  }

  public static Plan plan(Scenario scenario) {
    return PLANNER.plan(scenario);
  }

  public static Plan plan(String hocon, String... overrides) {
    return plan(scenario(hocon, overrides));
  }

  /** One of the files in {@code examples/}. */
  public static Plan example(String name, String... overrides) {
    return plan(Scenario.load(ROOT.resolve("examples").resolve(name), List.of(overrides)));
  }

  public static RunResult run(Plan plan) {
    return Emulation.run(plan, RunOptions.onThreads(1));
  }

  public static RunResult run(String hocon, String... overrides) {
    return run(plan(hocon, overrides));
  }

  public static RunResult checked(Plan plan) {
    return Emulation.run(plan, RunOptions.onThreads(1).checked("this test"));
  }

  /** With one partition a thread and every window in parallel, however small the run. */
  public static RunResult inParallel(Plan plan, int threads) {
    return Emulation.run(
        plan,
        RunOptions.onThreads(threads)
            .onEngine(traced -> Emulation.virtual(traced, ThreadPlan.forced(traced, threads))));
  }

  /** A checked run with all that was observed in it. */
  public record Traced(RunResult result, List<Observation> observations) {
    public <T> List<T> all(Class<T> type) {
      return observations.stream().filter(type::isInstance).map(type::cast).toList();
    }
  }

  public static Traced traced(Plan plan) {
    List<Observation> seen = new ArrayList<>();
    RunListener collector =
        new RunListener() {
          @Override
          public void onObservations(List<Observation> observations) {
            seen.addAll(observations);
          }
        };
    return new Traced(
        Emulation.run(plan, RunOptions.onThreads(1).checked("this test").with(collector)), seen);
  }

  /** The folder of real maps and traces; the test is skipped without it. */
  public static Path data() {
    return folder("TROUPE_DATA");
  }

  /** The folder of independent results; the test is skipped without it. */
  public static Path oracle() {
    return folder("TROUPE_ORACLE");
  }

  private static Path folder(String variable) {
    String path = System.getenv(variable);
    assumeTrue(
        path != null && !path.isEmpty() && Files.isDirectory(Path.of(path)),
        variable + " is not set");
    return Path.of(path);
  }
}
