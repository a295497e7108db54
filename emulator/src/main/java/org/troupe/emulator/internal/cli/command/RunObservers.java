package org.troupe.emulator.internal.cli.command;

import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import org.troupe.emulator.internal.cli.option.ListenOptions;
import org.troupe.emulator.internal.observe.live.GatewayLog;
import org.troupe.emulator.internal.observe.live.LagMonitor;
import org.troupe.emulator.internal.observe.live.StatusPublisher;
import org.troupe.emulator.internal.plan.Plan;
import org.troupe.emulator.internal.run.RunOptions;
import org.troupe.monitoring.internal.live.http.LiveServer;
import org.troupe.monitoring.internal.live.model.Phase;
import org.troupe.monitoring.internal.live.model.RunStatus;

/** Those who follow one run as it goes: the terminal and, with {@code --listen}, HTTP clients. */
final class RunObservers implements AutoCloseable {
  private final boolean byRouter;
  private final LagMonitor lag;
  private final PrintWriter err;
  private final @Nullable RunStatus status;
  private final @Nullable LiveServer server;

  RunObservers(ListenOptions listen, boolean byRouter, PrintWriter err) {
    this.byRouter = byRouter;
    this.err = err;
    listen.require("--router-metrics", byRouter);
    lag = new LagMonitor(warning -> err.println("note: " + warning));
    status = listen.isOn() ? new RunStatus() : null;
    server = status == null ? null : listen.serve(status, err);
  }

  /** These options with the listeners that inform the terminal and the server. */
  RunOptions follow(Plan plan, RunOptions options) {
    RunOptions paced = options.with(lag);
    if (plan.network().hasGateways()) {
      paced = paced.with(new GatewayLog(plan.network(), err::println));
    }
    return status == null
        ? paced
        : paced.with(new StatusPublisher(plan, status, options.control(), lag, byRouter));
  }

  @Override
  public void close() {
    if (status != null && server != null) {
      if (status.phase() == Phase.STARTING || status.phase() == Phase.RUNNING) {
        status.end(Phase.FAILED);
      }
      server.close();
    }
  }
}
