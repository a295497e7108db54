package org.troupe.monitoring.internal.live.model;

/** One line of the page's log, which the charts mark too. */
public record LogEntry(double timeS, Kind kind, String text) {

  /** What sort of thing happened. */
  public enum Kind {
    FAULT,
    REPAIR,
    ELECTION,
    NOTE
  }
}
