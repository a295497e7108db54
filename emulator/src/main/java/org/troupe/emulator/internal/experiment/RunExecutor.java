package org.troupe.emulator.internal.experiment;

import java.io.IOException;
import java.util.List;
import org.troupe.monitoring.internal.result.RunResult;
import org.troupe.scenarios.internal.scenario.Scenario;

/** Executes a sweep's runs somewhere. It knows nothing of where their results are kept. */
public interface RunExecutor {

  /**
   * One run.
   *
   * @param id tells it from the other jobs of its list
   * @param settings KEY=VALUE words to lay over the sweep's scenario, the seed among them
   */
  record Job(int id, List<String> settings) {}

  /** Hears once of each job, in any order, on the thread that called {@link #execute}. */
  interface Outcomes {
    /** If this throws, the jobs that are left are given up. */
    void finished(Job job, RunResult result) throws IOException;

    void failed(Job job, String cause);
  }

  /** Returns when every job has finished or failed. */
  void execute(Scenario scenario, List<Job> jobs, Outcomes outcomes)
      throws IOException, InterruptedException;
}
