package org.troupe.actors.internal.store;

import org.troupe.monitoring.internal.result.RunResult.RouterCounts;

/** One router's share of the statistics. It is the observer's, so it outlives a crash. */
public final class StoreCounters {
  static final int HITS = 0;
  static final int MISSES = 1;
  static final int INSERTIONS = 2;
  static final int EVICTIONS = 3;
  private static final int UNMEASURED = 4;

  private final long[] values = new long[2 * UNMEASURED];

  void add(int counter, boolean measured) {
    values[measured ? counter : UNMEASURED + counter]++;
  }

  public RouterCounts measured() {
    return new RouterCounts(values[HITS], values[MISSES], values[INSERTIONS], values[EVICTIONS]);
  }

  public RouterCounts total() {
    return new RouterCounts(total(HITS), total(MISSES), total(INSERTIONS), total(EVICTIONS));
  }

  private long total(int counter) {
    return values[counter] + values[UNMEASURED + counter];
  }
}
