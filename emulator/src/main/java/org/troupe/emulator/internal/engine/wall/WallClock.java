package org.troupe.emulator.internal.engine.wall;

/** Turns real time into emulated time. It shows 0 until it is started. */
final class WallClock {
  private final double speed;
  private long startedAt;
  private volatile boolean started;

  WallClock(double speed) {
    this.speed = speed;
  }

  void startAt(long nanoTime) {
    if (!started) {
      startedAt = nanoTime;
      started = true;
    }
  }

  long now() {

    return started ? (long) ((System.nanoTime() - startedAt) * speed) : 0;
  }

  /** The real nanoseconds that a span of emulated time takes. */
  long realSpan(long emulated) {
    return (long) Math.ceil(emulated / speed);
  }
}
