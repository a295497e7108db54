package org.troupe.strategies.internal.scheme.cpepc;

/** How a router learns which member holds a name. */
enum SearchMode {
  /** It asks the leader while the Interest waits, as in the paper. */
  ASK,
  /** It reads a summary that the leader keeps up to date. This is Troupe's extension. */
  SUMMARY
}
