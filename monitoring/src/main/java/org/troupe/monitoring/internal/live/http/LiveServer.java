package org.troupe.monitoring.internal.live.http;

import java.io.IOException;
import java.time.Duration;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.SizeLimitHandler;
import org.eclipse.jetty.util.component.LifeCycle;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.eclipse.jetty.util.thread.ScheduledExecutorScheduler;
import org.jspecify.annotations.Nullable;
import org.troupe.monitoring.internal.live.model.LiveStatus;

/** Serves a run's or a sweep's status over HTTP: its metrics, its page and its faults. */
public final class LiveServer implements AutoCloseable {
  private static final int THREADS = 8;
  private static final Duration IDLE_TIMEOUT = Duration.ofSeconds(30);
  private static final Duration LAST_LOOK = Duration.ofMillis(1500);
  private static final int UNLIMITED = -1;

  private final Server server;
  private final ServerConnector connector;
  private final ListenAddress address;
  private final RequestGuard guard;
  private final PrometheusMetrics metrics;
  private final HttpRoutes routes;

  /**
   * Starts serving.
   *
   * @param token what a fault must carry; if null, none on loopback and a random one elsewhere
   * @throws IOException if the address cannot be bound
   */
  public LiveServer(ListenAddress address, @Nullable String token, LiveStatus status)
      throws IOException {
    this.address = address;
    QueuedThreadPool threads = new QueuedThreadPool(THREADS, 2);
    threads.setName("troupe-http");
    threads.setDaemon(true);
    threads.setReservedThreads(0);
    server = new Server(threads, new ScheduledExecutorScheduler("troupe-http-timer", true), null);
    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    connector = new ServerConnector(server, 1, 1, new HttpConnectionFactory(http));
    connector.setHost(address.address().getHostAddress());
    connector.setPort(address.port());
    connector.setIdleTimeout(IDLE_TIMEOUT.toMillis());
    connector.open();
    guard = new RequestGuard(address, token);
    metrics = new PrometheusMetrics(status);
    SizeLimitHandler limited = new SizeLimitHandler(HttpRoutes.BODY_LIMIT, UNLIMITED);
    routes = new HttpRoutes(status, guard, metrics);
    limited.setHandler(routes);
    server.addConnector(connector);
    server.setHandler(limited);
    server.setErrorHandler(new HttpErrorHandler());
    LifeCycle.start(server);
  }

  /** The page's address, which ends in a slash. */
  public String url() {
    return "http://" + address.reachableHost() + ":" + connector.getLocalPort() + "/";
  }

  /** What a fault must carry, or null if nothing. */
  public @Nullable String token() {
    return guard.token();
  }

  /** First gives an open page the time to see the end, which it would else take for a loss. */
  @Override
  public void close() {
    if (routes.isWatched()) {
      pause();
    }
    LifeCycle.stop(server);
    metrics.close();
  }

  private static void pause() {
    try {
      Thread.sleep(LAST_LOOK.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
