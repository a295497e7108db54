package org.troupe.scenarios.internal.cache;

import org.troupe.scenarios.internal.workload.model.RunKnowledge;

/** A built-in policy that fits only some runs, and refuses the others while they are planned. */
public interface RunRequirement {
  /** Is given the policy's set-up, and all routers that have a store. */
  void check(RunKnowledge run, int[] stores);
}
