package org.troupe.emulator.internal.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.troupe.emulator.internal.observe.live.GatewayLog;
import org.troupe.emulator.internal.plan.Plan;
import org.troupe.emulator.internal.run.Emulation;
import org.troupe.emulator.internal.run.RunOptions;
import org.troupe.emulator.internal.run.Runs;
import org.troupe.emulator.internal.run.driver.RunListener;
import org.troupe.emulator.internal.run.driver.RunView;
import org.troupe.monitoring.internal.result.RunResult;
import org.troupe.scenarios.internal.common.Nanos;

/** A run with gateways in the background, on free ports of loopback. */
public final class GatewayRun implements AutoCloseable {
  /** Three routers in a row, with a gateway at each end. Routing takes no time. */
  public static final String PATH =
      """
      clock = wall, strategy = lce, workload.rate = 0, cache.size = 100, routing.reconvergence = 0s
      topology { generator = path, routers = 3 }
      gateways = [{ router = R0, listen = "127.0.0.1:0" }, { router = R2, listen = "127.0.0.1:0" }]
      """;

  static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final String LISTENS = "listens on ";

  final List<String> log = new CopyOnWriteArrayList<>();
  private final Plan plan;
  private final RunOptions options;
  private final CompletableFuture<RunResult> result = new CompletableFuture<>();
  private final List<Closeable> clients = new ArrayList<>();
  private volatile long now;

  /** Returns once every gateway listens. The invariants are checked. */
  static GatewayRun of(String hocon, String... overrides) {
    return new GatewayRun(
        Runs.plan(hocon, overrides), RunOptions.onThreads(2).checked("this test"));
  }

  public GatewayRun(Plan plan, RunOptions given) {
    this.plan = plan;
    RunListener clock =
        new RunListener() {
          @Override
          public void onProgress(RunView run) {
            now = run.progress().now();
          }
        };
    options = given.with(new GatewayLog(plan.network(), log::add)).with(clock);
    result.completeAsync(() -> Emulation.run(plan, options), task -> new Thread(task).start());
    awaitLines(LISTENS, plan.scenario().gateways().size());
  }

  /** As the run prints it. */
  public URI address(int gateway) {
    String line = lines(LISTENS).get(gateway);
    return URI.create(line.substring(line.indexOf(LISTENS) + LISTENS.length()));
  }

  /** It is closed with the run. */
  RawClient connect(int gateway) throws IOException {
    RawClient client = new RawClient(address(gateway));
    clients.add(client);
    return client;
  }

  /** A client whose prefix the other gateways know, if routing takes no time. */
  RawClient producer(int gateway, String prefix) throws IOException {
    RawClient client = connect(gateway);
    assertThat(client.command("register", prefix)).isEqualTo(200);
    pass(5);
    return client;
  }

  /** Returns once the run has handled all that is due within this span from now. */
  public void pass(long millis) {
    // What was last published may be a step old, so the span starts with the next.
    long before = now;
    await("a step", () -> now > before);
    long end = now + millis * Nanos.MILLISECOND;
    await("time to pass", () -> now > end);
  }

  /** Returns once the fault has happened. */
  void inject(String json) {
    options.control().inject(plan.experiment().faults().parseLive(json, 0));
    pass(1);
  }

  List<String> lines(String part) {
    return log.stream().filter(line -> line.contains(part)).toList();
  }

  public void awaitLines(String part, int count) {
    await(count + " lines with \"" + part + "\"", () -> lines(part).size() >= count);
  }

  void await(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      if (result.isDone() || System.nanoTime() - deadline > 0) {
        result.getNow(null);
        throw new AssertionError("gave up waiting for " + what + "; the log is " + log);
      }
      LockSupport.parkNanos(Nanos.MILLISECOND);
    }
  }

  /** Waits for the run's own end. */
  RunResult result() {
    return result.join();
  }

  public RunResult stop() {
    options.control().stop();
    return result();
  }

  @Override
  public void close() throws IOException {
    for (Closeable client : clients) {
      client.close();
    }
    stop();
  }
}
