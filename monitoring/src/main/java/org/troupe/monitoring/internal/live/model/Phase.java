package org.troupe.monitoring.internal.live.model;

/** Where a run or a sweep stands. */
public enum Phase {
  STARTING,
  RUNNING,
  ENDED,
  STOPPED,
  FAILED
}
