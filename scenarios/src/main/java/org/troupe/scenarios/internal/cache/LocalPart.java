package org.troupe.scenarios.internal.cache;

/** A built-in strategy that sets a part of its store aside, under a policy of its own. */
public interface LocalPart {
  /** That part's share of the store; 0 for none. */
  double localShare();

  /** Whether a name belongs in that part. */
  boolean isLocal(int name);
}
