package org.troupe.emulator.internal.fault;

import org.troupe.emulator.internal.plan.Plan;
import org.troupe.monitoring.internal.live.model.BoundedHistory;
import org.troupe.scenarios.internal.common.Nanos;

/** How much of its past a run remembers. */
final class Histories {
  private static final int KEPT_WITHOUT_END = 10_000;

  private Histories() {}

  /** A run with an end lists everything; one without keeps the latest entries. */
  static <T> BoundedHistory<T> of(Plan plan) {
    boolean endless = plan.workload().expectedEnd() == Nanos.NEVER;
    return new BoundedHistory<>(endless ? KEPT_WITHOUT_END : Integer.MAX_VALUE);
  }
}
