package org.troupe.api;

import org.jspecify.annotations.Nullable;

/** An Interest as it reached a node. */
public interface Interest {
  /** The value of {@link #steeredTo} for an Interest on its way to the source. */
  int NOT_STEERED = -1;

  /** What it asks for. */
  int name();

  /** The node that serves the name, as {@link Names#source} gives it. */
  int source();

  /** Links crossed so far: 1 at the consumer's router. */
  int hops();

  /** Routers with a store that it passed before this node. */
  int storesPassed();

  /** The router that a strategy sent it to, or {@link #NOT_STEERED}. */
  int steeredTo();

  /** The scheme's fields; null until a router sets them. They may be another scheme's. */
  @Nullable Header header();
}
