package org.troupe.emulator.internal.experiment;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.troupe.emulator.internal.experiment.RunExecutor.Job;
import org.troupe.monitoring.internal.result.RunResult;
import org.troupe.monitoring.internal.storage.ResultFolder;
import org.troupe.monitoring.internal.storage.ResultFolder.Failure;
import org.troupe.monitoring.internal.study.Point;
import org.troupe.scenarios.internal.scenario.Scenario;

/** Has the runs that a folder lacks executed, and records each as it ends. */
public final class SweepRunner implements RunExecutor.Outcomes {

  /** Follows a sweep. */
  public interface Watcher {
    /** A run ended, and is on disk. */
    void finished(RunResult result);

    void failed(Failure failure);
  }

  private final ResultFolder folder;
  private final Watcher watcher;
  private final List<Job> jobs = new ArrayList<>();
  private final List<Point> pointOfJob = new ArrayList<>();
  private final SortedMap<Integer, Failure> failures = new TreeMap<>();

  /** Jobs go a repeat at a time, so that a sweep which is cut short has seen the whole grid. */
  public SweepRunner(ResultFolder folder, Watcher watcher) {
    this.folder = folder;
    this.watcher = watcher;
    List<Point> points = folder.manifest().study().points();
    for (long seed : folder.manifest().seeds()) {
      for (Point point : points) {
        if (!folder.has(point, seed)) {
          jobs.add(new Job(jobs.size(), point.assignments(seed)));
          pointOfJob.add(point);
        }
      }
    }
  }

  /** Returns the runs that failed. */
  public List<Failure> run(Scenario scenario, RunExecutor executor)
      throws IOException, InterruptedException {
    executor.execute(scenario.withoutSweep(), List.copyOf(jobs), this);
    List<Failure> failed = List.copyOf(failures.values());
    folder.finish(failed);
    return failed;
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
  private static boolean isShuttingDown() {
    try {
      Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
      return false;
    } catch (IllegalStateException e) {
      return true;
    }
  }
}
