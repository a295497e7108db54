package org.troupe.emulator.internal.experiment;

import java.io.IOException;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.troupe.emulator.internal.failure.RunFailure;
import org.troupe.monitoring.internal.result.RunResult;
import org.troupe.scenarios.BadInputException;
import org.troupe.scenarios.internal.scenario.Scenario;

/** Runs jobs side by side on this machine's cores. */
public final class LocalExecutor implements RunExecutor {

  /** Plans and makes one run of a sweep's scenario. */
  public interface Engine {
    RunResult run(Scenario scenario, Job job, int threads);
  }

  private final int threads;
  private final Engine engine;

  public LocalExecutor(int threads, Engine engine) {
    this.threads = threads;
    this.engine = engine;
  }

  @Override
  public void execute(Scenario scenario, List<Job> jobs, Outcomes outcomes)
      throws IOException, InterruptedException {
    int threadsEach = Math.max(1, threads / Math.max(1, jobs.size()));
    ExecutorService pool = Executors.newFixedThreadPool(threads, LocalExecutor::daemon);
    try {
      CompletionService<RunResult> ended = new ExecutorCompletionService<>(pool);
      IdentityHashMap<Future<RunResult>, Job> open = new IdentityHashMap<>();
      Iterator<Job> waiting = jobs.iterator();
      while (waiting.hasNext() || !open.isEmpty()) {
        // A spare job for each thread keeps it busy while a result is written, and bounds the heap.
        while (waiting.hasNext() && open.size() < 2L * threads) {
          Job job = waiting.next();
          open.put(ended.submit(() -> engine.run(scenario, job, threadsEach)), job);
        }
        Future<RunResult> next = ended.take();
        Job job = Objects.requireNonNull(open.remove(next));
        try {
          outcomes.finished(job, next.get());
        } catch (ExecutionException e) {
          outcomes.failed(job, describe(Objects.requireNonNullElse(e.getCause(), e)));
        }
      }
    } finally {
      pool.shutdownNow();
    }
  }

  /** Why a run failed, in one line. */
  public static String describe(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return "out of memory; use fewer --threads, or a larger heap with JAVA_OPTS=-Xmx...";
    }
    boolean explained = failure instanceof BadInputException || failure instanceof RunFailure;
    StringBuilder text =
        new StringBuilder(explained ? String.valueOf(failure.getMessage()) : failure.toString());
    Throwable cause = failure.getCause();
    if (cause != null && text.indexOf(String.valueOf(cause.getMessage())) < 0) {
      text.append(", caused by ").append(cause);
    }
    return text.toString().replaceAll("\\s+", " ");
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "troupe-sweep");
    thread.setDaemon(true);
    return thread;
  }
}
