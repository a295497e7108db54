package org.troupe.strategies.internal.scheme.cpepc;

/** How far a copy of the content travels for a caching decision. The paper sends one. */
enum ContentTransfer {
  /** The router keeps the Data, and offers only its name. */
  NEVER,
  /** Each Offer carries the content. */
  TO_LEADER,
  /** Each Store carries it too, so the router need not keep it meanwhile. */
  BOTH_WAYS
}
