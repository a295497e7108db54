package org.troupe.scenarios.internal.workload.model;

/**
 * What the set-up of a built-in scheme or policy can tell beyond the plug-in API. The workload is
 * for bounds alone: no real router knows true popularity or the future.
 */
public interface RunKnowledge {
  long seed();

  Workload workload();

  /** The size of a store that is sized in bytes; 0 for any other. */
  long storeBytes(int router);
}
