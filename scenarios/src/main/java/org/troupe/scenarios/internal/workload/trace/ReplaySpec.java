package org.troupe.scenarios.internal.workload.trace;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How to turn a trace's requests into a run's.
 *
 * @param consumer who makes every request; null leaves it to the file, or else to chance
 * @param ownUsers whether the trace's ids are not the map's; empty to tell it from them
 * @param rate Poisson requests a second, for a file without times
 * @param requests how many to measure after the warm-up, or {@link #ALL}
 * @param bytes the size of an object that the file gives none
 * @param freshness every object's, in nanoseconds, or {@code Nanos.NEVER}
 */
public record ReplaySpec(
    @Nullable String consumer,
    Optional<Boolean> ownUsers,
    double rate,
    long warmup,
    long requests,
    int bytes,
    long freshness) {
  public static final long ALL = Long.MAX_VALUE;

  /** The most requests that a run takes from the trace. */
  public long limit() {
    return requests == ALL ? ALL : warmup + requests;
  }
}
