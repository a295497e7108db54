package org.troupe.monitoring.internal.stats;

import java.util.Locale;

/** How a claim fares against the runs. */
public enum Verdict {
  HOLDS,
  /** The change goes the claimed way, but its whole interval is short of the claimed figure. */
  SMALLER,
  /** The interval allows both outcomes, or there are too few runs for an interval. */
  UNCLEAR,
  FAILS,
  NOT_RUN;

  /** The word in a table. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
