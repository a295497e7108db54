package org.troupe.monitoring.internal.live.model;

import com.fasterxml.jackson.annotation.JsonProperty;

/** Where a run or a sweep stands. */
public enum Phase {
  @JsonProperty("starting")
  STARTING,
  @JsonProperty("running")
  RUNNING,
  @JsonProperty("ended")
  ENDED,
  @JsonProperty("stopped")
  STOPPED,
  @JsonProperty("failed")
  FAILED
}
