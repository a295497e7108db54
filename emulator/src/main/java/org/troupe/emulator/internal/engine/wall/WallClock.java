package org.troupe.emulator.internal.engine.wall;

import org.troupe.scenarios.internal.common.Nanos;

/** Turns real time into emulated time. It shows 0 until it is started. */
final class WallClock {
  private final double speed;
  private long startedAt;
  private volatile boolean started;
  private volatile boolean hurried;

  WallClock(double speed) {
    this.speed = speed;
  }

  void start() {
    startAt(System.nanoTime());
  }

  void startAt(long nanoTime) {
    if (!started) {
      startedAt = nanoTime;
      started = true;
    }
  }

  /** From now on every event is due at once. */
  void hurry() {
    hurried = true;
  }

  long now() {
    if (hurried) {
      return Nanos.NEVER;
    }
    return started ? (long) ((System.nanoTime() - startedAt) * speed) : 0;
  }

  /** The real nanoseconds that a span of emulated time takes. */
  long realSpan(long emulated) {
    return (long) Math.ceil(emulated / speed);
  }
}
