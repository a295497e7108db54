package org.troupe.emulator.internal.observe.live;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.troupe.emulator.internal.plan.Plan;
import org.troupe.emulator.internal.run.Emulation;
import org.troupe.emulator.internal.run.RunOptions;
import org.troupe.monitoring.internal.live.http.ListenAddress;
import org.troupe.monitoring.internal.live.http.LiveServer;
import org.troupe.monitoring.internal.live.model.Phase;
import org.troupe.monitoring.internal.live.model.RunStatus;
import org.troupe.monitoring.internal.result.RunResult;
import org.troupe.scenarios.internal.scenario.Scenario;

/** A run in the background, served on a free port of loopback. */
public final class LiveRun implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(90);
  private static final HttpClient HTTP =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  final RunStatus board = new RunStatus();
  private final RunOptions options;
  private final LiveFaultRecorder recording;
  private final LiveServer server;
  private final Plan plan;
  private final CompletableFuture<RunResult> result = new CompletableFuture<>();

  /** Serves at once, and runs on {@link #start}. */
  public LiveRun(Plan plan, int threads, boolean byRouter, @Nullable String token)
      throws IOException {
    this.plan = plan;
    RunOptions plain = RunOptions.onThreads(threads);
    LagMonitor lag = new LagMonitor(warning -> {});
    recording = new LiveFaultRecorder(plan, plain.control());
    options =
        plain
            .with(lag)
            .with(recording)
            .with(new StatusPublisher(plan, board, plain.control(), lag, byRouter));
    server = new LiveServer(ListenAddress.parse("0"), token, board);
  }

  /** Returns once the run takes faults. */
  public void start() throws Exception {
    result.completeAsync(() -> Emulation.run(plan, options), task -> new Thread(task).start());
    await("the run's start", () -> board.phase() != Phase.STARTING || result.isDone());
  }

  public String url() {
    return server.url();
  }

  HttpResponse<String> post(String fault) throws IOException, InterruptedException {
    return post(url(), fault);
  }

  static HttpResponse<String> post(String url, String fault)
      throws IOException, InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(url + "faults"))
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(fault))
            .build();
    return HTTP.send(request, HttpResponse.BodyHandlers.ofString());
  }

  public static String get(String url) throws IOException, InterruptedException {
    HttpRequest request = HttpRequest.newBuilder(URI.create(url)).timeout(PATIENCE).build();
    return HTTP.send(request, HttpResponse.BodyHandlers.ofString()).body();
  }

  /** Waits for the run's own end. */
  public RunResult result() {
    return result.join();
  }

  RunResult stop() {
    options.control().stop();
    return result();
  }

  Scenario recorded() {
    return recording.scenario();
  }

  void stopServing() {
    server.close();
  }

  static void await(String what, Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.call()) {
      if (System.nanoTime() - deadline > 0) {
        throw new AssertionError("gave up waiting for " + what);
      }
      Thread.sleep(30);
    }
  }

  @Override
  public void close() {
    options.control().stop();
    server.close();
  }
}
