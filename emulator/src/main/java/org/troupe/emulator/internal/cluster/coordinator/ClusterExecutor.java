package org.troupe.emulator.internal.cluster.coordinator;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.troupe.emulator.internal.cluster.protocol.ClusterPeer;
import org.troupe.emulator.internal.cluster.protocol.OrderResult;
import org.troupe.emulator.internal.cluster.protocol.WorkOrder;
import org.troupe.emulator.internal.experiment.RunExecutor;
import org.troupe.scenarios.internal.scenario.Scenario;

/**
 * A sweep's runs on workers. Each gets as many as it has threads when it joins, and another with
 * each result. A job is with one worker at a time and an order ends once, so no job ends twice.
 */
final class ClusterExecutor implements RunExecutor {
  /** A run that brings down whichever worker takes it must not bring down all. */
  private static final int MOST_LOSSES = 3;

  private record Ended(RemoteWorker worker, Job job, OrderResult outcome) {}

  private final Coordinator coordinator;
  private final @Nullable Function<Job, String> replay;

  /** An empty one says that the workers have changed. */
  private final BlockingQueue<Optional<Ended>> news = new LinkedBlockingQueue<>();

  private final Deque<Job> waiting = new ArrayDeque<>();
  private final Map<ClusterPeer, Integer> running = new HashMap<>();
  private final Map<Job, Integer> losses = new HashMap<>();
  private boolean started;

  ClusterExecutor(Coordinator coordinator, @Nullable Function<Job, String> replay) {
    this.coordinator = coordinator;
    this.replay = replay;
  }

  @Override
  public void execute(Scenario scenario, List<Job> jobs, Outcomes outcomes)
      throws IOException, InterruptedException {
    if (jobs.isEmpty()) {
      return;
    }
    coordinator.onChange(() -> news.add(Optional.empty()));
    if (!started) {
      coordinator.awaitWorkers();
      started = true;
    }
    waiting.addAll(jobs);
    assignJobs(scenario);
    for (int left = jobs.size(); left > 0; ) {
      List<Optional<Ended>> latest = new ArrayList<>(List.of(news.take()));
      news.drainTo(latest);
      List<Ended> settled = new ArrayList<>();
      latest.stream().flatMap(Optional::stream).forEach(ended -> retryOrSettle(ended, settled));
      // Workers go on while the results are written.
      assignJobs(scenario);
      for (Ended ended : settled) {
        report(ended, outcomes);
        left--;
      }
    }
  }

  private void retryOrSettle(Ended ended, List<Ended> settled) {
    running.merge(ended.worker().peer(), -1, Integer::sum);
    if (ended.outcome() instanceof OrderResult.Lost
        && losses.merge(ended.job(), 1, Integer::sum) < MOST_LOSSES) {
      waiting.addFirst(ended.job());
    } else {
      settled.add(ended);
    }
  }

  private void assignJobs(Scenario scenario) {
    List<RemoteWorker> workers = coordinator.workers();
    int threads = workers.stream().mapToInt(RemoteWorker::threads).sum();
    for (RemoteWorker worker : workers) {
      while (!waiting.isEmpty()
          && running.getOrDefault(worker.peer(), 0) < worker.threads() + spareJobs(threads)) {
        Job job = waiting.remove();
        String command = replay == null ? null : replay.apply(job);
        running.merge(worker.peer(), 1, Integer::sum);
        var unused =
            worker
                .ask(
                    () ->
                        new WorkOrder.Run(worker.portable(scenario.with(job.settings())), command))
                .thenAccept(outcome -> news.add(Optional.of(new Ended(worker, job, outcome))));
      }
    }
  }

  /**
   * A job in hand keeps a worker busy while its result travels. Near the end it would keep another
   * idle, and after a loss it could share the blame of a run that brings workers down.
   */
  private int spareJobs(int allThreads) {
    return waiting.size() > 2 * allThreads && losses.isEmpty() ? 1 : 0;
  }

  private static void report(Ended ended, Outcomes outcomes) throws IOException {
    if (ended.outcome() instanceof OrderResult.Finished finished) {
      outcomes.finished(ended.job(), finished.result());
    } else if (ended.outcome() instanceof OrderResult.Failed failed) {
      outcomes.failed(ended.job(), failed.cause() + " (worker " + ended.worker().peer() + ")");
    } else {
      outcomes.failed(ended.job(), MOST_LOSSES + " workers in turn were lost while they ran it");
    }
  }
}
