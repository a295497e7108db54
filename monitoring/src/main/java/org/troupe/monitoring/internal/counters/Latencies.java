package org.troupe.monitoring.internal.counters;

import org.HdrHistogram.Histogram;

/** A distribution of waits, to three digits and one microsecond, with its exact extremes. */
public final class Latencies {
  private static final long NANOS_PER_MICRO = 1000;

  private final Histogram micros = new Histogram(3);
  private long minNanos = Long.MAX_VALUE;
  private long maxNanos;

  public void record(long nanos) {
    micros.recordValue(nanos / NANOS_PER_MICRO);
    minNanos = Math.min(minNanos, nanos);
    maxNanos = Math.max(maxNanos, nanos);
  }

  public void addAll(Latencies other) {
    micros.add(other.micros);
    minNanos = Math.min(minNanos, other.minNanos);
    maxNanos = Math.max(maxNanos, other.maxNanos);
  }

  Latencies plus(Latencies other) {
    Latencies both = new Latencies();
    both.addAll(this);
    both.addAll(other);
    return both;
  }

  public long count() {
    return micros.getTotalCount();
  }

  /** How many waits were no longer than this. */
  public long countUpTo(long nanos) {
    return micros.getCountBetweenValues(0, nanos / NANOS_PER_MICRO);
  }

  /** The wait that this share did not exceed; NaN if there is none. */
  public double quantileMillis(double share) {
    if (count() == 0) {
      return Double.NaN;
    }
    long middle = micros.medianEquivalentValue(micros.getValueAtPercentile(100 * share));
    return Math.max(minNanos, Math.min(maxNanos, middle * NANOS_PER_MICRO)) / 1e6;
  }

  public double maxMillis() {
    return count() == 0 ? Double.NaN : maxNanos / 1e6;
  }
}
