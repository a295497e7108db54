package org.troupe.api;

/** A neighbour from which a route leads to a destination without coming back to this router. */
public interface NextHop {
  /** The router or source at the far end of the link. */
  int neighbour();

  /** That route's cost by {@code routing.metric}. It has no unit: compare it with the others'. */
  double cost();
}
