package org.troupe.monitoring.internal.live.model;

import com.fasterxml.jackson.annotation.JsonProperty;

/** One line of the page's log, which the charts mark too. */
public record LogEntry(double timeS, Kind kind, String text) {

  /** What sort of thing happened. */
  public enum Kind {
    @JsonProperty("fault")
    FAULT,
    @JsonProperty("repair")
    REPAIR,
    @JsonProperty("election")
    ELECTION,
    @JsonProperty("note")
    NOTE
  }
}
