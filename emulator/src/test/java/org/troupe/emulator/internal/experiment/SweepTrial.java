package org.troupe.emulator.internal.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.troupe.emulator.internal.plan.Planner;
import org.troupe.emulator.internal.plan.Registry;
import org.troupe.monitoring.internal.stats.StudyResults;
import org.troupe.monitoring.internal.storage.Manifest;
import org.troupe.monitoring.internal.storage.ResultFolder;
import org.troupe.scenarios.internal.common.SetupCache;
import org.troupe.scenarios.internal.scenario.Scenario;

/** A small sweep made into a folder without its report, and the runs and notes that it took. */
record SweepTrial(List<String> jobs, List<String> notes, Manifest manifest, StudyResults results) {
  static final String SMALL =
      """
      topology { generator = ring, routers = 6 }
      workload { catalog = 50, warmup = 0, requests = 200 }
      strategy = lce
      """;

  private static final Registry REGISTRY = Registry.load(List.of());

  static RunBatch batch(String text, String... settings) {
    return ScenarioBatches.sweep(
        Scenario.parse(SMALL + text, "test.conf", Path.of(""), List.of(settings)), "test", "Test");
  }

  static SweepTrial of(Path folder, String text, String... settings) throws Exception {
    return of(folder, batch(text, settings), 1, List.of());
  }

  static SweepTrial of(Path path, RunBatch batch, int threads, List<Path> plugins)
      throws Exception {
    Registry registry = plugins.isEmpty() ? REGISTRY : Registry.load(plugins);
    Planner planner = new Planner(registry, new SetupCache());
    BatchCheck check = new BatchCheck(batch).check(planner, registry);
    Manifest manifest = check.manifest("test", plugins);
    List<String> made = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    RunExecutor executor =
        (scenario, jobs, outcomes) -> {
          jobs.forEach(job -> made.add(String.join(" ", job.settings())));
          new LocalExecutor(threads, planner, null).execute(scenario, jobs, outcomes);
        };
    try (ResultFolder folder =
        ResultFolder.startOrResume(path, manifest, batch.scenario().resolved())) {
      new FolderGrowth(folder, manifest, check, registry)
          .apply(batch.scenario(), executor, notes::add);
      new SweepRunner(folder, new SweepRunner.Watcher() {}).run(batch.scenario(), executor);
      return new SweepTrial(made, notes, folder.manifest(), folder.results());
    }
  }
}
