package org.troupe.emulator.internal.experiment;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.troupe.emulator.internal.experiment.RunExecutor.Job;
import org.troupe.monitoring.internal.result.RunResult;
import org.troupe.monitoring.internal.stats.Precision;
import org.troupe.monitoring.internal.stats.StudyResults;
import org.troupe.monitoring.internal.storage.Manifest;
import org.troupe.monitoring.internal.storage.ResultFolder;
import org.troupe.monitoring.internal.storage.ResultFolder.Failure;
import org.troupe.monitoring.internal.study.Point;
import org.troupe.scenarios.internal.scenario.Scenario;

/** Has the runs that a folder lacks executed, and records each as it ends. */
public final class SweepRunner implements RunExecutor.Outcomes {

  /** Follows a sweep. */
  public interface Watcher {
    /** A run ended, and is on disk. */
    default void finished(RunResult result) {}

    default void failed(Failure failure) {}

    /** Intervals are still too wide, so this many runs are added. */
    default void extended(int runs) {}
  }

  private final ResultFolder folder;
  private final Watcher watcher;
  private final Map<Point, List<Long>> seeds = new LinkedHashMap<>();
  private final List<Point> pointOfJob = new ArrayList<>();
  private final SortedMap<Integer, Failure> failures = new TreeMap<>();

  public SweepRunner(ResultFolder folder, Watcher watcher) {
    this.folder = folder;
    this.watcher = watcher;
  }

  /** Returns the runs that failed. */
  public List<Failure> run(Scenario scenario, RunExecutor executor)
      throws IOException, InterruptedException {
    List<Job> jobs = nextJobs();
    while (!jobs.isEmpty() && !isShuttingDown()) {
      executor.execute(scenario.withoutSweep(), jobs, this);
      jobs = nextJobs();
      watcher.extended(jobs.size());
    }
    List<Failure> failed = List.copyOf(failures.values());
    folder.finish(failed);
    return failed;
  }

  /**
   * The runs that are known to be needed, and were not tried yet. They go a repeat at a time, so
   * that a sweep which is cut short has seen the whole grid.
   */
  private List<Job> nextJobs() {
    Manifest manifest = folder.manifest();
    Precision precision = manifest.precision();
    StudyResults results = folder.results();
    SortedMap<Long, List<Point>> missing = new TreeMap<>();
    for (Point point : manifest.study().points()) {
      List<Long> tried = seeds.getOrDefault(point, List.of());
      List<Long> least = tried.isEmpty() ? manifest.seeds() : tried;
      List<Long> asked = precision == null ? least : precision.extend(least, results.at(point));
      seeds.put(point, asked);
      for (long seed : asked.subList(tried.size(), asked.size())) {
        if (!folder.has(point, seed)) {
          missing.computeIfAbsent(seed, any -> new ArrayList<>()).add(point);
        }
      }
    }
    List<Job> jobs = new ArrayList<>();
    missing.forEach(
        (seed, points) -> {
          for (Point point : points) {
            jobs.add(new Job(pointOfJob.size(), point.assignments(seed)));
            pointOfJob.add(point);
          }
        });
    return jobs;
  }

  @Override
  public void finished(Job job, RunResult result) throws IOException {
    if (result.partial()) {
      failed(job, "it was stopped before its end");
    } else if (!isShuttingDown()) {
      folder.add(pointOfJob.get(job.id()), result);
      watcher.finished(result);
    }
  }

  @Override
  public void failed(Job job, String cause) {
    if (!isShuttingDown()) {
      Failure failure = new Failure(String.join(" ", job.settings()), cause);
      failures.put(job.id(), failure);
      watcher.failed(failure);
    }
  }

  /**
   * After Ctrl-C, shutdown hooks may take things from under a run, so its outcome means nothing.
   */
  static boolean isShuttingDown() {
    try {
      Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
      return false;
    } catch (IllegalStateException e) {
      return true;
    }
  }
}
