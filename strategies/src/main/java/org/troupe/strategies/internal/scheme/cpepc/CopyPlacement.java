package org.troupe.strategies.internal.scheme.cpepc;

/** Which of a community's routers on the Data's way takes the copy. The paper leaves it open. */
enum CopyPlacement {
  /** The one by which the Interest entered, which is nearest the consumer. */
  ENTRY,
  /** As {@link #ENTRY}, but only in the consumer's own community. */
  HOME_ONLY,
  /** The first that the Data meets. */
  UPSTREAM,
  /** Any of them. */
  RANDOM,
  /** The one with the least occupancy; of equals, the one nearest the consumer. */
  EMPTIEST;

  /** Whether the leader must be told which routers the Data passed. */
  boolean needsPassedRouters() {
    return this != ENTRY && this != HOME_ONLY;
  }
}
