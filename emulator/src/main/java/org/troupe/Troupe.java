package org.troupe;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.troupe.emulator.internal.cli.option.ProductVersion;
import org.troupe.emulator.internal.experiment.BatchCheck;
import org.troupe.emulator.internal.experiment.FolderGrowth;
import org.troupe.emulator.internal.experiment.LocalExecutor;
import org.troupe.emulator.internal.experiment.RunBatch;
import org.troupe.emulator.internal.experiment.RunExecutor;
import org.troupe.emulator.internal.experiment.ScenarioBatches;
import org.troupe.emulator.internal.experiment.SweepRunner;
import org.troupe.emulator.internal.plan.Plan;
import org.troupe.emulator.internal.plan.Planner;
import org.troupe.emulator.internal.plan.Registry;
import org.troupe.emulator.internal.run.Emulation;
import org.troupe.emulator.internal.run.RunOptions;
import org.troupe.monitoring.internal.report.html.ReportWriter;
import org.troupe.monitoring.internal.report.text.IntervalNotes;
import org.troupe.monitoring.internal.result.ResultJson;
import org.troupe.monitoring.internal.storage.Manifest;
import org.troupe.monitoring.internal.storage.RefusedFolderException;
import org.troupe.monitoring.internal.storage.ResultFolder;
import org.troupe.scenarios.BadInputException;
import org.troupe.scenarios.internal.common.SetupCache;
import org.troupe.scenarios.internal.scenario.Scenario;

/**
 * Runs scenarios and sweeps, as {@code troupe run} and {@code troupe sweep} do, with the schemes
 * and policies on the class path. It prints nothing, and only a sweep writes files. Several threads
 * may use it at once.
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

  /**
   * Makes the runs of a scenario file's sweep that a result folder lacks, and draws its report.
   *
   * @param settings each a {@code KEY=VALUE}, as for {@code --set}
   * @throws org.troupe.scenarios.BadInputException if the scenario is wrong, or the folder is
   *     refused
   * @throws IllegalStateException if runs failed or the thread was interrupted; the finished runs
   *     are kept
   * @throws UncheckedIOException if the folder cannot be written
   */
  public static SweepResult sweep(Path scenario, Path folder, String... settings) {
    return sweep(ScenarioBatches.sweep(scenario, List.of(settings)), folder);
  }

  /** As {@link #sweep(Path, Path, String...)}, for a scenario's text. */
  public static SweepResult sweepText(String scenario, Path folder, String... settings) {
    Scenario parsed = Scenario.parse(scenario, "the scenario", Path.of(""), List.of(settings));
    return sweep(ScenarioBatches.sweep(parsed, "sweep", "A sweep"), folder);
  }

  private static SweepResult sweep(RunBatch batch, Path path) {
    int threads = Runtime.getRuntime().availableProcessors();
    Registry registry = Registry.load(List.of());
    Planner planner = new Planner(registry, new SetupCache());
    BatchCheck check = new BatchCheck(batch).check(planner, registry);
    RunExecutor executor = new LocalExecutor(threads, planner, null);
    try {
      Manifest manifest = check.manifest(ProductVersion.get(), List.of());
      List<String> notes = new ArrayList<>(manifest.notes());
      try (ResultFolder folder =
          ResultFolder.startOrResume(path, manifest, batch.scenario().resolved())) {
        new FolderGrowth(folder, manifest, check, registry)
            .apply(batch.scenario(), executor, notes::add);
        List<ResultFolder.Failure> failures =
            new SweepRunner(folder, new SweepRunner.Watcher() {}).run(batch.scenario(), executor);
        ReportWriter.write(folder, List.of(), threads, notes::add);
        if (!failures.isEmpty()) {
          throw new IllegalStateException(
              "%s lists the failed runs, the first being %s: %s"
                  .formatted(
                      path.resolve(ResultFolder.FAILURES),
                      failures.get(0).settings(),
                      failures.get(0).cause()));
        }
        notes.addAll(new IntervalNotes(manifest, folder.results()).missed());
        return new SweepResult(manifest.study(), folder.results(), notes);
      }
    } catch (RefusedFolderException e) {
      throw new BadInputException(String.valueOf(e.getMessage()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("the sweep was interrupted", e);
    }
  }

  private static Result run(Scenario scenario) {
    Plan plan = new Planner(Registry.load(List.of()), new SetupCache()).plan(scenario);
    RunOptions options = RunOptions.onThreads(Runtime.getRuntime().availableProcessors());
    return new Result(ResultJson.write(Emulation.run(plan, options)));
  }
}
