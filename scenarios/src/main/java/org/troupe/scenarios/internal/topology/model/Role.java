package org.troupe.scenarios.internal.topology.model;

/** What a node does. */
public enum Role {
  ROUTER,
  CONSUMER,
  SOURCE
}
