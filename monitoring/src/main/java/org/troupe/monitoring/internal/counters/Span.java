package org.troupe.monitoring.internal.counters;

/** Where counters keep what measured requests caused, and where all else. */
public final class Span {
  public static final int UNMEASURED = 0;
  public static final int MEASURED = 1;

  private Span() {}

  /**
   * All counting chooses through this one test, which each reading of the counters takes both ways.
   * The compiler leaves out the side of a test that it has not seen, so a test in each counter
   * would have each compiled again when the warm-up ends.
   */
  public static int of(boolean measured) {
    return measured ? MEASURED : UNMEASURED;
  }
}
