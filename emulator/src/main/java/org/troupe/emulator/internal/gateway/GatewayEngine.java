package org.troupe.emulator.internal.gateway;

import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.nio.NioIoHandler;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.troupe.actors.internal.gateway.GatewayPlan;
import org.troupe.actors.internal.runtime.Observation;
import org.troupe.emulator.internal.engine.common.ActorFactory;
import org.troupe.emulator.internal.engine.common.Engine;
import org.troupe.emulator.internal.engine.common.NetworkChange;
import org.troupe.emulator.internal.engine.wall.WallEngine;
import org.troupe.emulator.internal.plan.Plan;
import org.troupe.scenarios.internal.common.Nanos;

/** A wall-clock engine whose gateways listen from its first step until its last request. */
public final class GatewayEngine implements Engine {
  private static final int SHUTDOWN_S = 2;

  private final WallEngine engine;
  private final EventLoopGroup sockets =
      new MultiThreadIoEventLoopGroup(
          1, new DefaultThreadFactory("troupe-gateways", true), NioIoHandler.newFactory());
  private final List<GatewayListener> listeners = new ArrayList<>();
  private boolean started;

  /** Throws {@code BadInputException} if an address cannot be had. */
  public static Engine open(Plan plan, int threads) {
    return new GatewayEngine(plan, threads);
  }

  private GatewayEngine(Plan plan, int threads) {
    ActorFactory factory = new ActorFactory(plan);
    engine = WallEngine.whole(factory, threads);
    try {
      for (GatewayPlan gateway : factory.gateways()) {
        listeners.add(new GatewayListener(gateway, engine, sockets));
      }
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  @Override
  public Progress advance(long until) {
    if (!started) {
      // The routers have started by now, and the clock must run before a packet can be timed.
      started = true;
      engine.startAt(System.nanoTime());
      listeners.forEach(GatewayListener::accept);
    }
    Progress progress = engine.advance(until);
    if (progress.lastRequestAt() != Nanos.NEVER) {
      closeListeners();
    }
    return progress;
  }

  private void closeListeners() {
    listeners.forEach(GatewayListener::close);
    listeners.clear();
  }

  @Override
  public void apply(List<NetworkChange> changes) {
    engine.apply(changes);
  }

  @Override
  public List<Observation> takeObservations() {
    return engine.takeObservations();
  }

  @Override
  public Reading read(boolean full) {
    return engine.read(full);
  }

  @Override
  public Usage usage() {
    return engine.usage();
  }

  @Override
  public void close() {
    closeListeners();
    sockets.shutdownGracefully(0, SHUTDOWN_S, TimeUnit.SECONDS).awaitUninterruptibly();
    engine.close();
  }
}
