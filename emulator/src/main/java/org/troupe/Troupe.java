package org.troupe;

import java.nio.file.Path;
import java.util.List;
import org.troupe.emulator.internal.plan.Plan;
import org.troupe.emulator.internal.plan.Planner;
import org.troupe.emulator.internal.plan.Registry;
import org.troupe.emulator.internal.run.Emulation;
import org.troupe.emulator.internal.run.RunOptions;
import org.troupe.monitoring.internal.result.ResultJson;
import org.troupe.scenarios.internal.common.SetupCache;
import org.troupe.scenarios.internal.scenario.Scenario;

/**
 * Runs one scenario, as {@code troupe run} does, with the schemes and policies on the class path.
 * It prints nothing and writes no file. Several threads may run scenarios at once.
 */
public final class Troupe {
  private Troupe() {}

  /**
   * Runs a scenario file.
   *
   * @param settings each a {@code KEY=VALUE}, as for {@code --set}
   * @throws org.troupe.scenarios.BadInputException if the scenario or one of its files is wrong
   */
  public static Result run(Path scenario, String... settings) {
    return run(Scenario.load(scenario, List.of(settings)));
  }

  /**
   * Runs a scenario's text; an empty one is the built-in scenario. Its files are sought from the
   * working directory.
   *
   * @param settings each a {@code KEY=VALUE}, as for {@code --set}
   * @throws org.troupe.scenarios.BadInputException if the scenario or one of its files is wrong
   */
  public static Result runText(String scenario, String... settings) {
    return run(Scenario.parse(scenario, "the scenario", Path.of("")).with(List.of(settings)));
  }

  private static Result run(Scenario scenario) {
    Plan plan = new Planner(Registry.load(List.of()), new SetupCache()).plan(scenario);
    RunOptions options = RunOptions.onThreads(Runtime.getRuntime().availableProcessors());
    return new Result(ResultJson.write(Emulation.run(plan, options)));
  }
}
