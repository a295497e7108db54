package org.troupe.scenarios.internal.common;

/** Emulated time is a {@code long} of nanoseconds; these are its units. */
public final class Nanos {
  public static final long MICROSECOND = 1_000;
  public static final long MILLISECOND = 1_000_000;
  public static final long SECOND = 1_000_000_000;
  public static final long NEVER = Long.MAX_VALUE;

  /** A time that the user left to Troupe. */
  public static final long AUTO = -1;

  private Nanos() {}

  public static double toSeconds(long nanos) {
    return nanos / (double) SECOND;
  }

  public static double toMillis(long nanos) {
    return nanos / (double) MILLISECOND;
  }

  /** Adds a span to a time, stopping at {@link #NEVER}. */
  public static long plus(long time, long span) {
    return span >= NEVER - time ? NEVER : time + span;
  }
}
