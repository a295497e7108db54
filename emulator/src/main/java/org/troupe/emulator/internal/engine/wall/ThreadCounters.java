package org.troupe.emulator.internal.engine.wall;

import org.troupe.monitoring.internal.counters.Latencies;
import org.troupe.monitoring.internal.counters.Tally;
import org.troupe.monitoring.internal.result.RunResult.Lateness;

/** What one thread has counted. Others read it only while no actor runs. */
record ThreadCounters(Tally tally, Latencies lateness) {
  private static final double TOLERABLE_MEDIAN_MS = 2;
  private static final double TOLERABLE_P99_MS = 500;

  ThreadCounters() {
    this(new Tally(), new Latencies());
  }

  static Lateness lateness(Iterable<ThreadCounters> allCounters) {
    Latencies all = new Latencies();
    allCounters.forEach(counters -> all.addAll(counters.lateness()));
    if (all.count() == 0) {
      return new Lateness(0, 0, 0, true);
    }
    double median = all.quantileMillis(0.5);
    double p99 = all.quantileMillis(0.99);
    boolean keptUp = median <= TOLERABLE_MEDIAN_MS && p99 <= TOLERABLE_P99_MS;
    return new Lateness(median, p99, all.maxMillis(), keptUp);
  }
}
